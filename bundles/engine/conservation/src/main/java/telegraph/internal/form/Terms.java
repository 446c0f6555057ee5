package telegraph.internal.form;

import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import telegraph.api.law.Normal;
import telegraph.api.law.Real;
import telegraph.api.law.Tuple;
import telegraph.internal.geometry.Side;
import telegraph.internal.law.Formulas;
import telegraph.internal.law.RecordedLaw;
import telegraph.internal.law.Recording;
import telegraph.internal.tile.TileCompiler;
import telegraph.internal.tile.TileProgram;

/**
 * All that the scheme computes at a point, as formulas in those of the law. Each comment lists a
 * program's inputs and then its outputs. A state w holds the primitive variables, and "rim" is the
 * weight and the normal of a point there.
 */
public final class Terms {
  final TileCompiler compiler = new TileCompiler();
  private final RecordedLaw law;
  private final int size;
  private final List<Normal> axes;
  private final Tuple rim = Formulas.unknowns(3);
  private final Real weight = rim.get(0);
  private final Normal normal = new Normal(rim.get(1), rim.get(2));

  /** u → w, η. */
  final TileProgram primitive;

  /** w → u. */
  final TileProgram conserved;

  /** u, the least positive variables so far → v, those again. */
  final TileProgram entropyVariables;

  /** v → w, v·H·v. */
  final TileProgram centre;

  /** v, the least and the greatest positive variables so far → w, those again. */
  final TileProgram state;

  /** w, the greatest speeds so far → f along each axis, those speeds again. */
  final TileProgram flux;

  /** w, v, ∂v → H·∂v. */
  final TileProgram tilt;

  /** w, v, ∂v, the piece's own v, μ → f′·H·r along each axis, Σ f′·H·∂v + μ·H·r. */
  final TileProgram hidden;

  /** a, b, sum → sum + a·b. */
  final TileProgram dot;

  /** a, b, factor → a − factor·b. */
  final TileProgram lessMultiple;

  /** w → the greatest speed along each axis. */
  final TileProgram speeds;

  /** For each side of a cell, and then for any normal: w, rim, sum → sum − weight·ψ·n. */
  final List<TileProgram> potential;

  /** Likewise: w, w′, rim → −f*. */
  final List<TileProgram> inflow;

  /** Likewise: w, v, −f*, rim, sum → the sum of the sizes of the terms, weight·(v·f* − ψ·n). */
  final List<TileProgram> entropyFlux;

  /** w, rim → w′. */
  final Optional<TileProgram> mirror;

  /** q, q′, rim, the range of q, two sums → ∮ of the jump, ∮ 1. */
  final TileProgram jump;

  /** w, the constant w′, rim, two sums → the numerator and the denominator of C. */
  final TileProgram convergence;

  public Terms(RecordedLaw law, Recording solver, int dimension) {
    this.law = law;
    size = law.size();
    axes = List.of(Normal.X, Normal.Y).subList(0, dimension);
    Tuple u = Formulas.unknowns(size);
    Tuple v = Formulas.unknowns(size);
    Tuple w = Formulas.unknowns(size);
    Tuple outer = Formulas.unknowns(size);
    Tuple low = Formulas.unknowns(law.positive().size());
    Tuple high = Formulas.unknowns(low.size());
    Tuple sum = Formulas.unknowns(1);
    Tuple sums = Formulas.unknowns(2);
    Tuple ofU = law.primitive(u);
    Tuple ofV = law.fromEntropyVariables(v);

    primitive = compiler.compile(List.of(u), List.of(ofU, Tuple.of(law.entropy(ofU))));
    conserved = compiler.compile(List.of(w), List.of(law.conserved(w)));
    entropyVariables =
        compiler.compile(
            List.of(u, low), List.of(law.entropyVariables(ofU), bounded(low, ofU, Real::min)));
    centre =
        compiler.compile(
            List.of(v),
            List.of(ofV, Tuple.of(v.dot(Formulas.derivative(law.conserved(ofV), v, v)))));
    state =
        compiler.compile(
            List.of(v, Formulas.joined(low, high)),
            List.of(
                ofV, Formulas.joined(bounded(low, ofV, Real::min), bounded(high, ofV, Real::max))));
    Tuple fastest = Formulas.unknowns(dimension);
    flux =
        compiler.compile(
            List.of(w, fastest),
            List.of(
                alongAxes(d -> law.flux(w, axes.get(d))),
                alongAxes(d -> Tuple.of(fastest.get(d).max(fastest(w, axes.get(d)))))));
    List<Tuple> slopes = axes.stream().map(axis -> Formulas.unknowns(size)).toList();
    tilt =
        compiler.compile(
            List.of(ofV, v, alongAxes(slopes::get)),
            List.of(alongAxes(d -> Formulas.derivative(law.conserved(ofV), v, slopes.get(d)))));
    hidden = hidden(v, ofV, slopes);
    dot = compiler.compile(List.of(u, v, sum), List.of(Tuple.of(sum.get(0).plus(u.dot(v)))));
    lessMultiple = compiler.compile(List.of(u, v, sum), List.of(u.minus(v.times(sum.get(0)))));
    speeds =
        compiler.compile(
            List.of(w), List.of(new Tuple(axes.stream().map(axis -> fastest(w, axis)).toList())));

    potential =
        forEachNormal(
            n ->
                compiler.compile(
                    List.of(w, rim, sum),
                    List.of(Tuple.of(sum.get(0).minus(weight.times(law.potential(w, n)))))));
    inflow =
        forEachNormal(
            n ->
                compiler.compile(
                    List.of(w, outer, rim),
                    List.of(solver.at(Formulas.joined(w, outer), n).times(Real.of(-1)))));
    entropyFlux = forEachNormal(n -> entropyFlux(w, v, n));
    mirror = law.mirror(w, normal).map(image -> compiler.compile(List.of(w, rim), List.of(image)));
    jump = jump();
    Real closing = law.speed(outer, normal.reversed()).minus(law.speed(outer, normal)).over(2);
    convergence =
        compiler.compile(
            List.of(w, outer, rim, sums),
            List.of(
                sums.plus(
                    Tuple.of(closing, fastest(w, normal).max(fastest(outer, normal)))
                        .times(weight))));
  }

  public RecordedLaw law() {
    return law;
  }

  /** About the operations at one point, for a stage. */
  public int cost() {
    return entropyVariables.size()
        + 2 * state.size()
        + flux.size()
        + tilt.size()
        + inflow.get(0).size()
        + 100;
  }

  private TileProgram hidden(Tuple v, Tuple w, List<Tuple> slopes) {
    Tuple own = Formulas.unknowns(size);
    Real mu = Real.unknown();
    Tuple r = own.minus(v);
    Tuple damped = Formulas.derivative(law.conserved(w), v, r).times(mu);
    for (int d = 0; d < axes.size(); d++) {
      damped = damped.plus(Formulas.derivative(law.flux(w, axes.get(d)), v, slopes.get(d)));
    }
    return compiler.compile(
        List.of(w, v, alongAxes(slopes::get), own, Tuple.of(mu)),
        List.of(alongAxes(d -> Formulas.derivative(law.flux(w, axes.get(d)), v, r)), damped));
  }

  private Tuple alongAxes(IntFunction<Tuple> part) {
    return Formulas.joined(IntStream.range(0, axes.size()).mapToObj(part).toArray(Tuple[]::new));
  }

  private TileProgram entropyFlux(Tuple w, Tuple v, Normal n) {
    Tuple entering = Formulas.unknowns(size);
    Real sum = Real.unknown();
    Real psi = law.potential(w, n);
    Real sizes =
        IntStream.range(0, size)
            .mapToObj(k -> v.get(k).times(entering.get(k)).abs())
            .reduce(psi.abs(), Real::plus);
    return compiler.compile(
        List.of(w, v, entering, rim, Tuple.of(sum)),
        List.of(
            Tuple.of(sum.plus(weight.times(sizes))),
            Tuple.of(v.dot(entering).plus(psi).times(weight).negated())));
  }

  private TileProgram jump() {
    Real q = Real.unknown();
    Real outer = Real.unknown();
    Real range = Real.unknown();
    Tuple sums = Formulas.unknowns(2);
    Real relative = q.minus(outer).abs().over(law.positive().isEmpty() ? range : q.max(outer));
    return compiler.compile(
        List.of(Tuple.of(q), Tuple.of(outer), rim, Tuple.of(range), sums),
        List.of(sums.plus(Tuple.of(relative, Real.ONE).times(weight))));
  }

  private Real fastest(Tuple w, Normal n) {
    return law.speed(w, n).max(law.speed(w, n.reversed()));
  }

  private Tuple bounded(Tuple bounds, Tuple w, BinaryOperator<Real> extreme) {
    int[] positives = law.declared().positives();
    return new Tuple(
        IntStream.range(0, positives.length)
            .mapToObj(k -> extreme.apply(bounds.get(k), w.get(positives[k])))
            .toList());
  }

  private List<TileProgram> forEachNormal(Function<Normal, TileProgram> program) {
    return Stream.concat(
            Stream.of(Side.values()).map(side -> Normal.of(side.di(), side.dj())),
            Stream.of(normal))
        .map(program)
        .toList();
  }
}
