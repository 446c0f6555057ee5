package telegraph.internal.geometry;

import java.util.List;

/**
 * A quadrature rule on a piece.
 *
 * @param x from 0 to 1 across the piece's cell, as is y
 * @param weight positive, and in sum the piece's area
 */
public record Rule(double[] x, double[] y, double[] weight) {
  public int size() {
    return weight.length;
  }

  /** The same rule as another cell sees it. */
  public Rule moved(Shift shift) {
    Rule moved = new Rule(new double[size()], new double[size()], weight);
    for (int q = 0; q < size(); q++) {
      moved.x[q] = shift.x(x[q]);
      moved.y[q] = shift.y(y[q]);
    }
    return moved;
  }

  public static Rule joined(List<Rule> rules) {
    if (rules.size() == 1) {
      return rules.get(0);
    }
    int size = rules.stream().mapToInt(Rule::size).sum();
    Rule all = new Rule(new double[size], new double[size], new double[size]);
    int start = 0;
    for (Rule rule : rules) {
      System.arraycopy(rule.x, 0, all.x, start, rule.size());
      System.arraycopy(rule.y, 0, all.y, start, rule.size());
      System.arraycopy(rule.weight, 0, all.weight, start, rule.size());
      start += rule.size();
    }
    return all;
  }
}
