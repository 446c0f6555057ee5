package telegraph.internal.geometry;

import java.util.function.DoubleConsumer;

/**
 * A segment of an outline, or an arc within one quadrant of its circle, from left to right.
 * Coordinates count cells from the box's lower left corner.
 *
 * @param layer the outline's number among the {@link Layers}
 */
record Curve(int layer, double x0, double y0, double x1, double y1, Bend bend) {
  /**
   * What does not change with the scale: the bulge of its {@link Arc}, and the absolute cosine and
   * sine of its direction at each end.
   */
  record Bend(double bulge, double cos0, double sin0, double cos1, double sin1) {
    static final Bend NONE = new Bend(0, 1, 0, 1, 0);

    static Bend of(Arc arc) {
      if (arc.bulge() == 0) {
        return NONE;
      }
      double[] start = arc.normal(arc.x0(), arc.y0());
      double[] end = arc.normal(arc.x1(), arc.y1());
      return new Bend(
          arc.bulge(), Math.abs(start[1]), Math.abs(start[0]), Math.abs(end[1]), Math.abs(end[0]));
    }
  }

  /** One of an outline's quadrants. What nearly lies on a grid line is moved onto it. */
  static Curve of(int layer, Arc quadrant, Grid grid) {
    Arc arc = quadrant.x0() <= quadrant.x1() ? quadrant : quadrant.reversed();
    double tolerance = grid.tolerance();
    return new Curve(
        layer,
        snapped((arc.x0() - grid.left()) / grid.dx(), tolerance),
        snapped((arc.y0() - grid.bottom()) / grid.dy(), tolerance),
        snapped((arc.x1() - grid.left()) / grid.dx(), tolerance),
        snapped((arc.y1() - grid.bottom()) / grid.dy(), tolerance),
        Bend.of(arc));
  }

  private static double snapped(double cells, double tolerance) {
    return Math.abs(cells - Math.rint(cells)) <= tolerance ? Math.rint(cells) : cells;
  }

  /** The same curve, seen from the lower left corner of a cell. */
  Curve from(int i, int j) {
    return new Curve(layer, x0 - i, y0 - j, x1 - i, y1 - j, bend);
  }

  /**
   * As a quarter of its cell sees it. What then nearly lies on a line of the finer grid is moved
   * onto it.
   */
  Curve inQuarter(int i, int j, double tolerance) {
    return new Curve(
        layer,
        snapped(2 * x0 - i, tolerance),
        snapped(2 * y0 - j, tolerance),
        snapped(2 * x1 - i, tolerance),
        snapped(2 * y1 - j, tolerance),
        bend);
  }

  boolean isArc() {
    return bend.bulge != 0;
  }

  /** The height at x, or that of the nearer end. */
  double y(double x) {
    return between((x - x0) / (x1 - x0), (x1 - x) / (x1 - x0), true);
  }

  /** The x at a height, or that of the nearer end. */
  double x(double y) {
    return between((y - y0) / (y1 - y0), (y1 - y) / (y1 - y0), false);
  }

  /**
   * One coordinate, from the shares of the other that are done and left. Along an arc, x is linear
   * in the sine s of its direction, and y in the cosine c. The squares of the two add up to 1, so
   * both have made the same share of their change. Written so, no digits cancel.
   */
  private double between(double done, double left, boolean height) {
    double v0 = height ? y0 : x0;
    double v1 = height ? y1 : x1;
    if (!(done > 0 && left > 0)) {
      return done > 0 ? v1 : v0;
    }
    double s0 = height ? bend.sin0 : bend.cos0;
    double s1 = height ? bend.sin1 : bend.cos1;
    double c0 = height ? bend.cos0 : bend.sin0;
    double c1 = height ? bend.cos1 : bend.sin1;
    if (isArc() && s0 + s1 > 0 && c0 + c1 > 0) {
      double s = left * s0 + done * s1;
      done *= (s0 + s) / (s0 + s1);
      left *= (s1 + s) / (s0 + s1);
      double c = Math.sqrt(left * c0 * c0 + done * c1 * c1);
      done *= (c0 + c1) / (c0 + c);
      left *= (c0 + c1) / (c1 + c);
    }
    return done < left ? v0 + done * (v1 - v0) : v1 - left * (v1 - v0);
  }

  /** With heights in cell widths too, so that it is round. */
  private Arc arc(double aspect) {
    return new Arc(x0, y0 * aspect, x1, y1 * aspect, bend.bulge);
  }

  /** The edge that follows this curve between two of its points in a cell. */
  Edge edge(double xa, double ya, double xb, double yb, double aspect) {
    Edge chord = Edge.segment(xa, ya, xb, yb);
    if (!isArc()) {
      return chord;
    }
    double sine = chord.length(1, aspect) * Math.abs(arc(aspect).curvature()) / 2;
    // Its ends may have been moved, but like any part of a quadrant it must stay between them.
    double width = xb - xa;
    double height = Math.abs(yb - ya) * aspect;
    double widest = Math.atan2(Math.min(width, height), Math.max(width, height));
    double angle = Math.min(Math.asin(Math.min(sine, 1)), widest);
    return new Edge(xa, ya, xb, yb, -Math.signum(bend.bulge) * angle, aspect);
  }

  /**
   * Gives each x at which the lines or circles of two curves cross. If they do not, it gives the x
   * at which they come within {@code near} of each other, if there is one.
   */
  void meet(Curve other, double aspect, double near, DoubleConsumer marks) {
    if (isArc() || other.isArc()) {
      arc(aspect).meetings(other.arc(aspect), near, near / 16).forEach(at -> marks.accept(at[0]));
      return;
    }
    double from = Math.max(0, Math.max(x0, other.x0));
    double to = Math.min(1, Math.min(x1, other.x1));
    double before = y(from) - other.y(from);
    double after = y(to) - other.y(to);
    if (before * after < 0) {
      marks.accept(from + (to - from) * before / (before - after));
    }
  }
}
