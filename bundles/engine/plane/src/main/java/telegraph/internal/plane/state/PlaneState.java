package telegraph.internal.plane.state;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import telegraph.internal.formula.Formula;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.model.Model;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.scheme.Clock;
import telegraph.internal.scheme.LinearState;
import telegraph.internal.setup.Kinetics;

/**
 * The solution at one time, with all that is needed to read it.
 *
 * @param values piece by piece, the modes of ρ and then those of the fields of g; never written to
 * @param exact ρ in x, y and t, if it is known
 */
public record PlaneState(
    PlaneSpace space,
    Model model,
    double[] values,
    double time,
    Optional<Formula> exact,
    Clock clock)
    implements LinearState, PieceState {
  @Override
  public PlaneState with(double[] newValues, double newTime) {
    return new PlaneState(space, model, newValues, newTime, exact, clock);
  }

  @Override
  public PlaneState with(Clock newClock) {
    return new PlaneState(space, model, values, time, exact, newClock);
  }

  /** ρ, or one of the fields of g. */
  public double[] field(int field) {
    return Vectors.field(values, field, model.fields(), space.modes());
  }

  /** j_d. */
  public double[] current(int axis) {
    double[] current = new double[space.pieces().size()];
    for (int field = 1; field < model.fields(); field++) {
      if (model.currentWeight(field, axis) != 0) {
        Vectors.addTo(current, model.currentWeight(field, axis), field(field));
      }
    }
    return current;
  }

  @Override
  public double mass() {
    return Arrays.stream(space.integrals(values, model.fields())).sum();
  }

  @Override
  public PlaneSnapshot snapshot() {
    return new PlaneSnapshot(
        time,
        space,
        Kinetics.fields(model.hasG()),
        model.hasG() ? List.of(field(0), current(0), current(1)) : List.of(field(0)));
  }

  @Override
  public List<Formula> exactFields() {
    return exact.stream().toList();
  }

  /** Without the currents, which are dear to sum over many directions. */
  @Override
  public List<Errors> errors() {
    return exact.isEmpty()
        ? List.of()
        : new PlaneSnapshot(time, space, Kinetics.fields(false), List.of(field(0)))
            .errors(exactFields());
  }
}
