package telegraph.internal.block;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import telegraph.internal.geometry.Rule;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.plane.space.PolynomialBasis;

/**
 * Drops points from a rule until it has no more than there are polynomials of its degree, and moves
 * their weight to the others. By Carathéodory's theorem the weights can stay positive. The rule of
 * a piece with arcs or many corners shrinks to a quarter or less, and so does the work on it.
 */
final class Thinning {
  /**
   * A thinned rule may miss the integral of an orthonormal polynomial by this much, relative to
   * that of 1.
   */
  private static final double ROUND_OFF = 4e-15;

  private final Rule rule;

  /** For each polynomial, its value at each point times that point's weight. */
  private final double[][] moments;

  /** The same in terms of the kept points, and then the map from moments to those. */
  private final double[][] tableau;

  private final int[] kept;

  /** For each point, the factor of its weight. */
  private final double[] factors;

  private Thinning(Rule rule, PolynomialBasis basis, int count) {
    this.rule = rule;
    moments = new double[count][rule.size()];
    for (int q = 0; q < rule.size(); q++) {
      double[] values = basis.at(rule.x()[q], rule.y()[q]);
      for (int k = 0; k < count; k++) {
        moments[k][q] = values[k] * rule.weight()[q];
      }
    }
    tableau = new double[count][];
    for (int k = 0; k < count; k++) {
      tableau[k] = Arrays.copyOf(moments[k], rule.size() + count);
      tableau[k][rule.size() + k] = 1;
    }
    kept = new int[count];
    factors = Vectors.filled(rule.size(), 1);
  }

  /** As exact as the given one, which comes back as it is where round-off would not allow that. */
  static Rule of(Rule rule, PlaneSpace space) {
    int degree = 2 * space.degree() + 2;
    int count = PolynomialBasis.modes(degree);
    if (rule.size() <= count) {
      return rule;
    }
    // Halves first, as the work grows with the square of the points.
    Rule merged =
        rule.size() <= 12 * count
            ? rule
            : Rule.joined(
                List.of(
                    of(part(rule, 0, rule.size() / 2), space),
                    of(part(rule, rule.size() / 2, rule.size()), space)));
    return new Thinning(merged, space.basisOn(merged, degree), count).thinned().orElse(merged);
  }

  private static Rule part(Rule rule, int from, int to) {
    return new Rule(
        Arrays.copyOfRange(rule.x(), from, to),
        Arrays.copyOfRange(rule.y(), from, to),
        Arrays.copyOfRange(rule.weight(), from, to));
  }

  private Optional<Rule> thinned() {
    BitSet done = new BitSet();
    for (int k = 0; k < kept.length; k++) {
      int best = 0;
      for (int q = 1; q < rule.size(); q++) {
        best = Math.abs(tableau[k][q]) > Math.abs(tableau[k][best]) ? q : best;
      }
      keep(k, best);
      done.set(best);
    }
    for (int q = done.nextClearBit(0); q < rule.size(); q = done.nextClearBit(q + 1)) {
      empty(q);
    }
    double[] misses = misses();
    for (int k = 0; k < kept.length; k++) {
      for (int j = 0; j < kept.length; j++) {
        factors[kept[k]] += tableau[k][rule.size() + j] * misses[j];
      }
    }
    int[] points = Arrays.stream(kept).filter(q -> factors[q] > 0).sorted().toArray();
    Arrays.setAll(factors, q -> Math.max(0, factors[q]));
    return Vectors.maxAbs(misses()) <= ROUND_OFF * Arrays.stream(moments[0]).sum()
        ? Optional.of(
            new Rule(
                Arrays.stream(points).mapToDouble(q -> rule.x()[q]).toArray(),
                Arrays.stream(points).mapToDouble(q -> rule.y()[q]).toArray(),
                Arrays.stream(points).mapToDouble(q -> factors[q] * rule.weight()[q]).toArray()))
        : Optional.empty();
  }

  /**
   * Moves the weight of a point to the kept ones. If one of those runs out first, the two change
   * places.
   */
  private void empty(int point) {
    double moved = factors[point];
    int first = -1;
    for (int k = 0; k < kept.length; k++) {
      if (factors[kept[k]] + moved * tableau[k][point] < 0) {
        moved = -factors[kept[k]] / tableau[k][point];
        first = k;
      }
    }
    factors[point] -= moved;
    for (int k = 0; k < kept.length; k++) {
      factors[kept[k]] = k == first ? 0 : Math.max(0, factors[kept[k]] + moved * tableau[k][point]);
    }
    if (first >= 0) {
      keep(first, point);
    }
  }

  /** A step of Gauss and Jordan's elimination. */
  private void keep(int row, int point) {
    kept[row] = point;
    tableau[row] = Vectors.scaled(1 / tableau[row][point], tableau[row]);
    for (int k = 0; k < kept.length; k++) {
      if (k != row) {
        Vectors.addTo(tableau[k], -tableau[k][point], tableau[row]);
      }
    }
  }

  private double[] misses() {
    double[] lost = Arrays.stream(factors).map(factor -> 1 - factor).toArray();
    return Stream.of(moments).mapToDouble(row -> Vectors.dot(row, lost)).toArray();
  }
}
