package telegraph.internal.plane.state;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import telegraph.internal.formula.Formula;
import telegraph.internal.geometry.Rule;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.model.Model;
import telegraph.internal.plane.space.PieceRule;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.scheme.Clock;
import telegraph.internal.scheme.PointValues;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.scheme.State;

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
    implements State {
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

  /** At the points of a rule that is exact for degree 2p + 2. */
  @Override
  public Optional<Errors> errors() {
    if (exact.isEmpty()) {
      return Optional.empty();
    }
    double squares = 0;
    double largest = 0;
    for (int piece = 0; piece < space.pieces().count(); piece++) {
      PieceRule rule = space.rule(piece);
      double[] x = space.x(piece, rule.rule().x());
      double[] y = space.y(piece, rule.rule().y());
      for (int q = 0; q < rule.size(); q++) {
        double miss =
            rule.value(q, values, piece * model.fields() * space.modes())
                - exact.get().valueOrNaN(x[q], y[q], time);
        squares += rule.weight(q) * miss * miss;
        largest = Math.max(largest, Math.abs(miss));
      }
    }
    return Double.isNaN(squares)
        ? Optional.empty()
        : Optional.of(new Errors(Math.sqrt(squares), OptionalDouble.empty(), largest));
  }

  /** The rule of {@link #errors} already sees all of a piece. */
  @Override
  public double fineError(Errors errors) {
    return errors.l2Rho();
  }

  @Override
  public Optional<String> whyNoErrors(Scheme scheme) {
    return Optional.empty();
  }

  @Override
  public PlaneSnapshot snapshot() {
    return new PlaneSnapshot(
        time, space, model.hasG() ? List.of(field(0), current(0), current(1)) : List.of(field(0)));
  }

  @Override
  public long snapshotSize() {
    return (model.hasG() ? 3L : 1L) * space.pieces().size();
  }

  /** At the points of a rule that is exact for degree 2p. */
  @Override
  public PointValues pointValues() {
    PlaneSnapshot snapshot = snapshot();
    List<DoubleStream.Builder> columns =
        Stream.generate(DoubleStream::builder).limit(2 + snapshot.fields().size()).toList();
    for (int piece = 0; piece < space.pieces().count(); piece++) {
      Rule rule = space.mesh().rule(piece, 2 * space.degree());
      for (int q = 0; q < rule.size(); q++) {
        columns.get(0).add(space.x(piece, rule.x()[q]));
        columns.get(1).add(space.y(piece, rule.y()[q]));
        for (int field = 0; field < snapshot.fields().size(); field++) {
          columns.get(2 + field).add(snapshot.value(field, piece, rule.x()[q], rule.y()[q]));
        }
      }
    }
    List<double[]> all = columns.stream().map(column -> column.build().toArray()).toList();
    return new PointValues(all.subList(0, 2), all.get(2), all.subList(3, all.size()));
  }

  @Override
  public double distance(State other) {
    PlaneState that = (PlaneState) other;
    boolean finer = space.pieces().size() >= that.space.pieces().size();
    PlaneState own = finer ? this : that;
    double[] gap =
        Transfer.projected(
                (finer ? that : this).space, List.of((finer ? that : this).field(0)), own.space)
            .get(0);
    Vectors.addTo(gap, -1, own.field(0));
    return Math.sqrt(Vectors.dot(gap, gap));
  }
}
