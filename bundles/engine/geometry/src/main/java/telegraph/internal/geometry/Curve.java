package telegraph.internal.geometry;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;

/**
 * A segment of an outline, a quarter of a disc, or an arc within one quadrant of its circle, from
 * left to right. Coordinates count cells from the box's lower left corner.
 *
 * <p>Segments and discs have arithmetic of their own, which must keep its round-off: that picks the
 * axes of a symmetric piece, and with them the basis in which a run was saved.
 *
 * @param layer the outline's number among the {@link Layers}
 * @param radius of a disc, in cell widths; else 0
 */
record Curve(int layer, double x0, double y0, double x1, double y1, Bend bend, double radius) {
  /** Adds the boundary of a disc or a polygon. What nearly lies on a grid line is moved onto it. */
  static void addAll(int layer, Shape shape, Grid grid, List<Curve> curves) {
    double radius = shape instanceof Shape.Disc disc ? disc.radius() / grid.dx() : 0;
    for (Arc quadrant : shape.outlines().get(0).quadrants()) {
      Arc arc = quadrant.x0() <= quadrant.x1() ? quadrant : quadrant.reversed();
      curves.add(
          new Curve(
              layer,
              across(grid, arc.x0()),
              up(grid, arc.y0()),
              across(grid, arc.x1()),
              up(grid, arc.y1()),
              Bend.of(arc),
              radius));
    }
  }

  private static double across(Grid grid, double x) {
    return snapped((x - grid.left()) / grid.dx(), grid);
  }

  private static double up(Grid grid, double y) {
    return snapped((y - grid.bottom()) / grid.dy(), grid);
  }

  private static double snapped(double cells, Grid grid) {
    return Math.abs(cells - Math.rint(cells)) <= grid.tolerance() ? Math.rint(cells) : cells;
  }

  /** The same curve, seen from the lower left corner of a cell. */
  Curve from(int i, int j) {
    return new Curve(layer, x0 - i, y0 - j, x1 - i, y1 - j, bend, radius);
  }

  /**
   * As a quarter of its cell sees it. What then nearly lies on a line of the finer grid is moved
   * onto it.
   */
  Curve inQuarter(int i, int j, double tolerance) {
    DoubleUnaryOperator snap =
        cells -> Math.abs(cells - Math.rint(cells)) <= tolerance ? Math.rint(cells) : cells;
    return new Curve(
        layer,
        snap.applyAsDouble(2 * x0 - i),
        snap.applyAsDouble(2 * y0 - j),
        snap.applyAsDouble(2 * x1 - i),
        snap.applyAsDouble(2 * y1 - j),
        bend,
        2 * radius);
  }

  /** Whether it is an arc of a polygon. */
  boolean isArc() {
    return bend.bulge() != 0 && radius == 0;
  }

  /** With heights in cell widths too, so that it is round. */
  private Arc arc(double aspect) {
    return new Arc(x0, y0 * aspect, x1, y1 * aspect, bend.bulge());
  }

  /** Whether a quarter is vertical at its left end, and so level at its right. */
  private boolean startsVertical() {
    return y1 > y0 == bend.bulge() < 0;
  }

  private double centreX() {
    return startsVertical() ? x1 : x0;
  }

  private double centreY() {
    return startsVertical() ? y0 : y1;
  }

  /** The height at x, or that of the nearer end. */
  double y(double x) {
    if (isArc()) {
      return bend.y(x, x0, x1, y0, y1);
    }
    return startsVertical() ? between(x, x0, x1, y0, y1) : between(x, x1, x0, y1, y0);
  }

  /** The x at a height, or that of the nearer end. */
  double x(double y) {
    if (isArc()) {
      return bend.mirrored().y(y, y0, y1, x0, x1);
    }
    return startsVertical() ? between(y, y1, y0, x1, x0) : between(y, y0, y1, x0, x1);
  }

  /** v(u) from (u0, v0), where a quarter's dv/du is infinite, to (u1, v1). */
  private double between(double u, double u0, double u1, double v0, double v1) {
    double done = (u - u0) / (u1 - u0);
    double left = (u1 - u) / (u1 - u0);
    if (!(done > 0 && left > 0)) {
      return done > 0 ? v1 : v0;
    }
    if (radius > 0) {
      done = Math.sqrt(done * (1 + left));
      left = left * left / (1 + done);
    }
    return done < left ? v0 + done * (v1 - v0) : v1 - left * (v1 - v0);
  }

  /** The edge that follows this curve between two of its points in a cell. */
  Edge edge(double xa, double ya, double xb, double yb, double aspect) {
    Edge chord = Edge.segment(xa, ya, xb, yb);
    if (bend.bulge() == 0) {
      return chord;
    }
    double diameter = 2 * (isArc() ? 1 / Math.abs(arc(aspect).curvature()) : radius);
    double angle = Math.asin(Math.min(chord.length(1, aspect) / diameter, 1));
    // Its ends may have been moved, but like any part of a quadrant it must stay between them.
    double width = xb - xa;
    double height = Math.abs(yb - ya) * aspect;
    double widest = Math.atan2(Math.min(width, height), Math.max(width, height));
    return new Edge(xa, ya, xb, yb, -Math.signum(bend.bulge()) * Math.min(angle, widest), aspect);
  }

  /**
   * Gives each x at which the lines or circles of two curves cross. If they do not, it gives the x
   * at which they come within {@code near} of each other, if there is one.
   */
  void meet(Curve other, double aspect, double near, DoubleConsumer marks) {
    if (isArc() || other.isArc()) {
      arc(aspect).meetings(other.arc(aspect), near, near / 16).forEach(at -> marks.accept(at[0]));
    } else if (radius == 0 && other.radius > 0) {
      other.meet(this, aspect, near, marks);
    } else if (radius == 0) {
      double from = Math.max(0, Math.max(x0, other.x0));
      double to = Math.min(1, Math.min(x1, other.x1));
      double before = y(from) - other.y(from);
      double after = y(to) - other.y(to);
      if (before * after < 0) {
        marks.accept(from + (to - from) * before / (before - after));
      }
    } else if (other.radius == 0) {
      double x = other.x1 - other.x0;
      double y = (other.y1 - other.y0) * aspect;
      double length = Math.hypot(x, y);
      double distance = (x * (other.y0 - centreY()) * aspect - y * (other.x0 - centreX())) / length;
      meetLine(-y / length, x / length, distance, near, marks);
    } else {
      double x = other.centreX() - centreX();
      double y = (other.centreY() - centreY()) * aspect;
      double apart = Math.hypot(x, y);
      if (apart > 0) { // two circles meet on their radical line
        double distance = (apart + (radius - other.radius) * (radius + other.radius) / apart) / 2;
        meetLine(x / apart, y / apart, distance, near * Math.max(1, other.radius / apart), marks);
      }
    }
  }

  /** Meets the circle with the line that has this unit normal and distance from the centre. */
  private void meetLine(double nx, double ny, double distance, double near, DoubleConsumer marks) {
    double depth = radius - Math.abs(distance);
    if (depth > -near) {
      double half = Math.sqrt(Math.max(0, depth * (radius + Math.abs(distance))));
      double foot = centreX() + nx * Math.max(-radius, Math.min(radius, distance));
      marks.accept(foot - ny * half);
      marks.accept(foot + ny * half);
    }
  }
}
