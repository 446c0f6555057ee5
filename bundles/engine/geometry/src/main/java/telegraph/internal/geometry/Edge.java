package telegraph.internal.geometry;

import telegraph.api.Quadrature;

/**
 * A segment or an arc between two points of a cell, in units of the cell. It is given by its ends
 * and not by a centre, so edges meet exactly and a large circle costs no digits. Its parameter s
 * runs from 0 to 1 in proportion to the length.
 *
 * @param angle half the angle of the arc, positive if it bulges to the left; 0 for a segment
 * @param aspect Δy/Δx of the cell
 */
public record Edge(double x0, double y0, double x1, double y1, double angle, double aspect) {
  private static final Quadrature[] GAUSS = new Quadrature[64];

  /** A place on an edge, measured from the edge's start, and its derivative by s. */
  record Step(double x, double y, double dx, double dy) {}

  static Edge segment(double x0, double y0, double x1, double y1) {
    return new Edge(x0, y0, x1, y1, 0, 1);
  }

  public double x(double s) {
    return s == 1 ? x1 : x0 + step(s).x();
  }

  public double y(double s) {
    return s == 1 ? y1 : y0 + step(s).y();
  }

  Step step(double s) {
    double x = x1 - x0;
    double y = y1 - y0;
    if (angle == 0) {
      return new Step(s * x, s * y, x, y);
    }
    // The chord to s is the whole chord, shortened and turned; so is the tangent.
    double sine = Math.sin(angle);
    double chord = Math.sin(s * angle) / sine;
    double along = chord * Math.cos((1 - s) * angle);
    double across = chord * Math.sin((1 - s) * angle);
    double forward = angle / sine * Math.cos((1 - 2 * s) * angle);
    double sideways = angle / sine * Math.sin((1 - 2 * s) * angle);
    return new Step(
        along * x - across * y * aspect,
        along * y + across * x / aspect,
        forward * x - sideways * y * aspect,
        forward * y + sideways * x / aspect);
  }

  Edge reversed() {
    return new Edge(x1, y1, x0, y0, -angle, aspect);
  }

  Edge part(double from, double to) {
    return new Edge(x(from), y(from), x(to), y(to), angle * (to - from), aspect);
  }

  /** The length, if the cell measures dx by dy. */
  double length(double dx, double dy) {
    double x = (x1 - x0) * dx;
    double y = (y1 - y0) * dy;
    return Math.sqrt(x * x + y * y) * (angle == 0 ? 1 : angle / Math.sin(angle));
  }

  /** The area between the arc and its chord, with the sign of the angle. */
  double bulge() {
    if (angle == 0) {
      return 0;
    }
    // 2φ − sin 2φ by its series, since the difference cancels for a flat arc.
    double u = 2 * angle;
    double sum = 0;
    double term = u * u * u / 6;
    for (int k = 4; sum + term != sum; k += 2) {
      sum += term;
      term *= -u * u / (k * (k + 1));
    }
    double x = x1 - x0;
    double y = y1 - y0;
    double sine = Math.sin(angle);
    return (x * x / aspect + y * y * aspect) * sum / (8 * sine * sine);
  }

  /** Whether a point lies on or above an edge that runs to the right. */
  boolean isBelow(double x, double y) {
    double hx = (x1 - x0) / 2;
    double hy = (y1 - y0) / 2 * aspect;
    double px = x - x0 - hx;
    double py = (y - y0) * aspect - hy;
    double aboveChord = hx * py - hy * px;
    if (angle == 0 || aboveChord >= 0 == angle < 0) {
      return aboveChord >= 0;
    }
    double power = px * px + py * py - hx * hx - hy * hy;
    return power * Math.sin(angle) + 2 * aboveChord * Math.cos(angle) >= 0;
  }

  /** The s nearest to a point that is close to the edge, in a cell whose Δy/Δx is given. */
  double nearest(double x, double y, double cellAspect) {
    double weight = cellAspect * cellAspect;
    double s = 0.5;
    for (int k = 0; k < (angle == 0 ? 1 : 12); k++) { // drop the point on the tangent, and again
      Step at = step(s);
      double forward = (x - x0 - at.x()) * at.dx() + weight * (y - y0 - at.y()) * at.dy();
      s = Math.max(0, Math.min(1, s + forward / (at.dx() * at.dx() + weight * at.dy() * at.dy())));
    }
    return s;
  }

  /** The s at which an edge that runs to the right reaches x, to nine digits. */
  double parameterAt(double x) {
    double s = 0.5;
    for (double half = 0.25; half > 1e-9; half /= 2) {
      s += step(s).x() < x - x0 ? half : -half;
    }
    return s;
  }

  /**
   * How many Gauss points integrate a polynomial of this degree along it. Across a flat arc a
   * polynomial has twice its degree in s, and a wide arc needs some more.
   */
  int points(int degree) {
    return angle == 0
        ? degree / 2 + 1
        : degree + 2 + (int) Math.ceil(6 * Math.sqrt(Math.abs(angle)));
  }

  static Quadrature gauss(int points) {
    if (points >= GAUSS.length) {
      return Quadrature.gauss(points);
    }
    Quadrature rule = GAUSS[points]; // immutable, so a race only makes it twice
    if (rule == null) {
      rule = Quadrature.gauss(points);
      GAUSS[points] = rule;
    }
    return rule;
  }
}
