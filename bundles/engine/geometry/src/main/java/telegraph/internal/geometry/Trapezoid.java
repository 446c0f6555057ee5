package telegraph.internal.geometry;

import java.util.Arrays;
import java.util.List;
import telegraph.api.Quadrature;

/**
 * The part of a cell between two edges that run to the right. It is the image of the unit square:
 * (s, t) lies on the straight line from the floor at s to the roof at s.
 */
public record Trapezoid(Edge floor, Edge roof) {
  static final Trapezoid WHOLE = new Trapezoid(Edge.segment(0, 0, 1, 0), Edge.segment(0, 1, 1, 1));

  private static final int MOST_HALVINGS = 40;

  public double x(double s, double t) {
    return (1 - t) * floor.x(s) + t * roof.x(s);
  }

  public double y(double s, double t) {
    return (1 - t) * floor.y(s) + t * roof.y(s);
  }

  boolean contains(double x, double y) {
    return x >= floor.x0() && x < floor.x1() && floor.isBelow(x, y) && !roof.isBelow(x, y);
  }

  /** As a fraction of the cell, while the sides are vertical. */
  double area() {
    double heights = (roof.y0() - floor.y0()) + (roof.y1() - floor.y1());
    return (floor.x1() - floor.x0()) * heights / 2 + (roof.bulge() - floor.bulge());
  }

  /** Adds Gauss rules that are exact for a degree, with weights in units of the cell's area. */
  void addRules(int degree, double cellArea, List<Rule> rules) {
    addRules(degree, cellArea, rules, 1e-16 * area() * cellArea, MOST_HALVINGS);
  }

  /**
   * The map from the square is smooth, also where an arc is vertical, so the rule is exact. But the
   * map may fold over beside such an arc, which shows as negative weights; halving cures that.
   */
  private void addRules(
      int degree, double cellArea, List<Rule> rules, double negligible, int halvings) {
    Quadrature along = Edge.gauss(Math.max(floor.points(degree + 1), roof.points(degree + 1)));
    Quadrature up = Edge.gauss((degree + 3) / 2);
    double[] x = new double[along.size() * up.size()];
    double[] y = new double[x.length];
    double[] weight = new double[x.length];
    int size = 0;
    double folded = 0;
    for (int a = 0; a < along.size(); a++) {
      Edge.Step low = floor.step((1 + along.node(a)) / 2);
      Edge.Step high = roof.step((1 + along.node(a)) / 2);
      double riseX = (roof.x0() - floor.x0()) + (high.x() - low.x());
      double riseY = (roof.y0() - floor.y0()) + (high.y() - low.y());
      double jacobianLow = low.dx() * riseY - low.dy() * riseX;
      double jacobianHigh = high.dx() * riseY - high.dy() * riseX;
      for (int b = 0; b < up.size(); b++) {
        double t = (1 + up.node(b)) / 2;
        double jacobian = (1 - t) * jacobianLow + t * jacobianHigh;
        double w = along.weight(a) * up.weight(b) / 4 * jacobian * cellArea;
        if (w > 0) {
          x[size] = floor.x0() + (low.x() + t * riseX);
          y[size] = floor.y0() + (low.y() + t * riseY);
          weight[size++] = w;
        } else {
          folded -= w;
        }
      }
    }
    // Below a hundredth of the round-off in the edges, the sign of a weight means nothing.
    double noise = 1e-18 * cellArea * floor.length(1, 1);
    if (folded > Math.max(negligible, noise) && halvings > 0 && 2 * size > x.length) {
      double middle = (floor.x0() + floor.x1()) / 2;
      double low = floor.parameterAt(middle);
      double high = roof.parameterAt(middle);
      new Trapezoid(floor.part(0, low), roof.part(0, high))
          .addRules(degree, cellArea, rules, negligible, halvings - 1);
      new Trapezoid(floor.part(low, 1), roof.part(high, 1))
          .addRules(degree, cellArea, rules, negligible, halvings - 1);
    } else {
      rules.add(
          new Rule(Arrays.copyOf(x, size), Arrays.copyOf(y, size), Arrays.copyOf(weight, size)));
    }
  }
}
