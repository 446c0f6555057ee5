package telegraph.internal.conservation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import telegraph.internal.form.Gauge;
import telegraph.internal.formula.Formula;
import telegraph.internal.plane.state.PieceState;
import telegraph.internal.plane.state.PlaneSnapshot;
import telegraph.internal.setup.Setup;

/**
 * The solution of a law at one time. The steps of a run do not stop at the times that a user asks
 * for: a state lies a short side step beyond the last of them, the trunk, from which the run goes
 * on. So neither snapshots nor restarts change a bit of the result.
 */
final class LawState implements PieceState {
  private final DiscreteLaw law;
  private final Progress own;
  private final Progress trunk;
  private final double[] force;
  private Gauge.@Nullable Primitives primitives;

  /**
   * @param force as {@link Flow#force} gives it
   */
  LawState(DiscreteLaw law, Progress own, Progress trunk, double[] force) {
    this.law = law;
    this.own = own;
    this.trunk = trunk;
    this.force = force;
  }

  /** Whether a part has been deployed anew since, perhaps under its old name and version. */
  boolean isOutdatedBy(Setup later) {
    return later.kinds().stream()
        .anyMatch(kind -> !later.provider(kind).equals(law.setup().provider(kind)));
  }

  Progress own() {
    return own;
  }

  Progress trunk() {
    return trunk;
  }

  double[] force() {
    return force;
  }

  @Override
  public double time() {
    return own.time();
  }

  /** Its own progress, that of the trunk, and the fingerprint of the scheme. */
  @Override
  public double[] values() {
    return Stream.of(own.numbers(), trunk.numbers(), DoubleStream.of(law.fingerprint()))
        .flatMapToDouble(numbers -> numbers)
        .toArray();
  }

  @Override
  public double mass() {
    return Arrays.stream(law.space().integrals(own.unknowns(), law.variables().names().size()))
        .sum();
  }

  synchronized Gauge.Primitives primitives() {
    if (primitives == null) {
      primitives = law.gauge().primitives(own.unknowns());
    }
    return primitives;
  }

  @Override
  public PlaneSnapshot snapshot() {
    return new PlaneSnapshot(
        time(),
        law.space(),
        law.setup().model().fields(),
        Arrays.stream(law.variables().visible(law.dimension()))
            .mapToObj(primitives().fields()::get)
            .toList());
  }

  @Override
  public List<Formula> exactFields() {
    return law.exact();
  }

  @Override
  public List<Errors> errors() {
    return law.exact().isEmpty() ? List.of() : PieceState.super.errors();
  }
}
