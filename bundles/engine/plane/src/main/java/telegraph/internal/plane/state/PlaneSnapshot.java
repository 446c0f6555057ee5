package telegraph.internal.plane.state;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import telegraph.internal.formula.Formula;
import telegraph.internal.geometry.Rule;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.space.PieceRule;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.plane.space.PolynomialBasis;
import telegraph.internal.plane.space.Projection;
import telegraph.internal.scheme.ErrorSum;
import telegraph.internal.scheme.Extreme;
import telegraph.internal.scheme.PointValues;
import telegraph.internal.scheme.Snapshot;
import telegraph.internal.scheme.State;
import telegraph.internal.setup.Quantity;

/** Some fields on pieces, each by its modes piece by piece. */
public record PlaneSnapshot(
    double time, PlaneSpace space, List<Quantity> quantities, List<double[]> components)
    implements Snapshot {
  /**
   * No orthonormal polynomial is this much larger anywhere on a piece than at the points of its
   * rule.
   */
  private static final double BEYOND_THE_RULE = 4;

  @Override
  public int dimension() {
    return space.mesh().dimension();
  }

  /** At a point from 0 to 1 across the piece's cell. */
  public double value(int component, int piece, double across, double up) {
    return space.value(components.get(component), piece * space.modes(), piece, across, up);
  }

  @Override
  public Extreme extreme(int component, int sign) {
    return extreme(component, sign, IntStream.range(0, space.mesh().pieces()).toArray());
  }

  /** Over some of the pieces. */
  public Extreme extreme(int component, int sign, int[] pieces) {
    double[] modes = components.get(component);
    Map<PolynomialBasis, double[]> largest = new IdentityHashMap<>();
    return Extreme.over(
        pieces.length,
        sign,
        k -> {
          int first = pieces[k] * space.modes();
          double[] sizes =
              largest.computeIfAbsent(space.basis(pieces[k]), basis -> largestValues(pieces[k]));
          double bound = sign * modes[first] / space.firstMoment(pieces[k]);
          for (int mode = 1; mode < sizes.length; mode++) {
            bound += Math.abs(modes[first + mode]) * sizes[mode];
          }
          return bound;
        },
        k -> extremeOn(space, pieces[k], sign, (x, y) -> value(component, pieces[k], x, y)));
  }

  /** That of a smooth function of the points of one piece. */
  public static Extreme extremeOn(
      PlaneSpace space, int piece, int sign, DoubleBinaryOperator function) {
    int lattice = space.degree() + 1;
    int dimension = space.mesh().dimension();
    return space.mesh().trapezoids(piece).stream()
        .map(
            tile -> {
              Extreme.Peak peak =
                  Extreme.climb(
                      (s, t) -> sign * function.applyAsDouble(tile.x(s, t), tile.y(s, t)),
                      lattice + 1,
                      dimension == 1 ? 0 : lattice);
              List<Double> place =
                  List.of(
                      space.x(piece, tile.x(peak.s(), peak.t())),
                      space.y(piece, tile.y(peak.s(), peak.t())));
              return new Extreme(sign * peak.value(), place.subList(0, dimension));
            })
        .reduce((one, other) -> one.or(other, sign))
        .orElseThrow();
  }

  /** Of each mode. On a whole cell they are Legendre products, which are largest in a corner. */
  private double[] largestValues(int piece) {
    boolean whole = space.mesh().isWhole(piece);
    double[] largest = new double[space.modes()];
    for (double[] values :
        whole ? new double[][] {space.basis(piece).at(1, 1)} : space.rule(piece).values()) {
      Arrays.setAll(
          largest,
          mode -> Math.max(largest[mode], (whole ? 1 : BEYOND_THE_RULE) * Math.abs(values[mode])));
    }
    return largest;
  }

  /**
   * At the points of a rule that is exact for degree 2p + 2.
   *
   * @param exact the first components, in x, y and t
   */
  public List<State.Errors> errors(List<Formula> exact) {
    List<ErrorSum> sums = exact.stream().map(formula -> new ErrorSum(1)).toList();
    for (int piece = 0; piece < space.pieces().count() && !exact.isEmpty(); piece++) {
      PieceRule rule = space.rule(piece);
      double[] x = space.x(piece, rule.rule().x());
      double[] y = space.y(piece, rule.rule().y());
      for (int k = 0; k < exact.size(); k++) {
        for (int q = 0; q < rule.size(); q++) {
          sums.get(k)
              .add(
                  rule.weight(q),
                  rule.value(q, components.get(k), piece * space.modes())
                      - exact.get(k).valueOrNaN(x[q], y[q], time));
        }
      }
    }
    return ErrorSum.of(sums);
  }

  @Override
  public double distance(Snapshot other) {
    PlaneSnapshot that = (PlaneSnapshot) other;
    if (that.space.pieces().size() > space.pieces().size()) {
      return that.distance(this);
    }
    double[] gap = Projection.of(that.space, that.components.subList(0, 1), space).get(0).clone();
    Vectors.addTo(gap, -1, components.get(0));
    return Math.sqrt(Vectors.dot(gap, gap));
  }

  /** At the points of a rule that is exact for degree 2p. */
  @Override
  public PointValues pointValues() {
    List<DoubleStream.Builder> columns =
        Stream.generate(DoubleStream::builder).limit(2 + components.size()).toList();
    for (int piece = 0; piece < space.pieces().count(); piece++) {
      Rule rule = space.mesh().rule(piece, 2 * space.degree());
      for (int q = 0; q < rule.size(); q++) {
        columns.get(0).add(space.x(piece, rule.x()[q]));
        columns.get(1).add(space.y(piece, rule.y()[q]));
        for (int k = 0; k < components.size(); k++) {
          columns.get(2 + k).add(value(k, piece, rule.x()[q], rule.y()[q]));
        }
      }
    }
    List<double[]> all = columns.stream().map(column -> column.build().toArray()).toList();
    return new PointValues(all.subList(0, dimension()), all.subList(2, all.size()));
  }
}
