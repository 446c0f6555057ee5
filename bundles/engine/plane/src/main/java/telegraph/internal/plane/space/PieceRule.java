package telegraph.internal.plane.space;

import telegraph.internal.geometry.Rule;

/**
 * A quadrature rule on a piece, exact for degree 2p + 2, with the piece's basis at its points.
 *
 * @param values for each point, that of each mode
 */
public record PieceRule(Rule rule, double[][] values) {
  public int size() {
    return rule.size();
  }

  public double weight(int point) {
    return rule.weight()[point];
  }

  /** The value at a point of the polynomial whose coefficients start at {@code from}. */
  public double value(int point, double[] coefficients, int from) {
    double sum = 0;
    for (int mode = 0; mode < values[point].length; mode++) {
      sum += values[point][mode] * coefficients[from + mode];
    }
    return sum;
  }

  /** Adds a value at a point to the L² projection whose coefficients start at {@code to}. */
  public void project(int point, double value, double[] coefficients, int to) {
    double weighted = value * rule.weight()[point];
    for (int mode = 0; mode < values[point].length; mode++) {
      coefficients[to + mode] += weighted * values[point][mode];
    }
  }
}
