package telegraph.internal.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * An edge of an outline from (x0, y0) to (x1, y1). Its bulge is the tangent of a quarter of the
 * angle by which it turns counterclockwise, so 0 for a segment and ±1 for a half circle. Nothing
 * here goes through the centre, which is far away if the arc is nearly flat.
 */
public record Arc(double x0, double y0, double x1, double y1, double bulge) {
  /** An arc with less of a bulge is within round-off of its chord. */
  private static final double FLAT = 1e-17;

  public double chord() {
    return Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
  }

  public double length() {
    return bulge == 0 ? chord() : turn() / curvature();
  }

  public Arc reversed() {
    return new Arc(x1, y1, x0, y0, -bulge);
  }

  /** With x and y swapped. */
  public Arc mirrored() {
    return new Arc(y0, x0, y1, x1, -bulge);
  }

  /** The angle by which it turns counterclockwise. */
  public double turn() {
    return 4 * Math.atan(bulge);
  }

  /** One over the radius, and negative if it turns clockwise. */
  public double curvature() {
    return bulge == 0 ? 0 : 4 * bulge / (1 + bulge * bulge) / chord();
  }

  /** The point at a share of its length. */
  public double[] at(double share) {
    if (share == 1) {
      return new double[] {x1, y1};
    }
    if (bulge == 0) {
      return new double[] {x0 + share * (x1 - x0), y0 + share * (y1 - y0)};
    }
    double half = turn() / 2;
    double scale = Math.sin(share * half) * (1 + bulge * bulge) / (2 * bulge);
    double cos = scale * Math.cos((share - 1) * half);
    double sin = scale * Math.sin((share - 1) * half);
    return new double[] {
      x0 + cos * (x1 - x0) - sin * (y1 - y0), y0 + sin * (x1 - x0) + cos * (y1 - y0)
    };
  }

  /** The least box x₀, x₁, y₀, y₁ that holds it. */
  public double[] bounds() {
    double[] box = {Math.min(x0, x1), Math.max(x0, x1), Math.min(y0, y1), Math.max(y0, y1)};
    for (Arc part : bulge == 0 ? List.<Arc>of() : quadrants()) {
      box[0] = Math.min(box[0], part.x1);
      box[1] = Math.max(box[1], part.x1);
      box[2] = Math.min(box[2], part.y1);
      box[3] = Math.max(box[3], part.y1);
    }
    return box;
  }

  /** What lies between two shares of its length. */
  public Arc part(double from, double to) {
    double[] a = at(from);
    double[] b = at(to);
    return new Arc(a[0], a[1], b[0], b[1], Math.tan((to - from) * Math.atan(bulge)));
  }

  /** Parted where it is level or vertical, so that the ends of each part bound it. */
  public List<Arc> quadrants() {
    if (Math.abs(bulge) < FLAT) {
      return List.of(new Arc(x0, y0, x1, y1, 0));
    }
    double turn = turn();
    double start = Math.atan2(y1 - y0, x1 - x0) - turn / 2;
    // An extreme that only round-off parts from an end is that end.
    double least = roundOff() / length() / Math.abs(turn);
    List<Arc> parts = new ArrayList<>(2);
    double reached = 0;
    for (int quarter = -4; quarter <= 4; quarter++) {
      double share = (Math.signum(turn) * quarter * Math.PI / 2 - start) / turn;
      if (share > least && share < 1 - least) {
        parts.add(part(reached, share));
        reached = share;
      }
    }
    parts.add(reached == 0 ? this : part(reached, 1));
    return parts;
  }

  /** The distance that the digits of its coordinates leave open. */
  public double roundOff() {
    return 8 * Math.ulp(Math.max(Math.abs(x0), Math.abs(y0)) + length());
  }

  /**
   * Near its circle or line, how far a point lies to the left of that. It is a quadratic in x and
   * y.
   */
  public double level(double x, double y) {
    double across = (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0);
    double power = (x - x0) * (x - x1) + (y - y0) * (y - y1);
    return ((1 - bulge * bulge) * across - 2 * bulge * power) / ((1 + bulge * bulge) * chord());
  }

  /** The gradient of the level. On the arc, that is the unit normal to the left. */
  public double[] normal(double x, double y) {
    double flat = 1 - bulge * bulge;
    double scale = (1 + bulge * bulge) * chord();
    return new double[] {
      (flat * (y0 - y1) - 2 * bulge * ((x - x0) + (x - x1))) / scale,
      (flat * (x1 - x0) - 2 * bulge * ((y - y0) + (y - y1))) / scale
    };
  }

  /**
   * The share of its length at which its circle or line is nearest to a point. It is negative
   * before the start. The arc must be less than a half circle.
   */
  public double share(double x, double y) {
    double chord = chord();
    double along = ((x1 - x0) * (x - x0) + (y1 - y0) * (y - y0)) / chord;
    if (Math.abs(bulge) < FLAT) {
      return along / chord;
    }
    double aboveMiddle = ((x1 - x0) * (y - y0) - (y1 - y0) * (x - x0)) / chord + bulge * chord / 2;
    double curvature = curvature();
    return 0.5 + Math.atan2(curvature * (along - chord / 2), 1 - curvature * aboveMiddle) / turn();
  }

  /** From a point, if it is less than a half circle. */
  public double distance(double x, double y) {
    double[] nearest = at(Math.max(0, Math.min(1, share(x, y))));
    return Math.sqrt((x - nearest[0]) * (x - nearest[0]) + (y - nearest[1]) * (y - nearest[1]));
  }

  /**
   * Whether one of the {@link #quadrants} crosses the ray from a point to the right. An end on the
   * ray counts as below.
   */
  public boolean passesRightOf(double x, double y) {
    return y0 > y != y1 > y
        && (x < Math.min(x0, x1) || x < Math.max(x0, x1) && level(x, y) > 0 == y1 > y0);
  }

  /**
   * Where the circles or lines of two arcs cross or touch; nowhere if they are the same. Each must
   * be less than a half circle.
   *
   * @param miss the distance by which they may miss each other, and still touch
   * @param dip the depth by which they may cross, and only touch
   */
  public List<double[]> meetings(Arc other, double miss, double dip) {
    double chord = chord();
    if (other.chord() < chord) {
      return other.meetings(this, miss, dip);
    }
    // With the tangent t and the normal n at the middle, the circle runs from there to
    // (ut + κu²n/2)/(1 + κ²u²/4). Along it the other's level is au² + bu + c over that divisor.
    double tx = (x1 - x0) / chord;
    double ty = (y1 - y0) / chord;
    double x = (x0 + x1 + bulge * (y1 - y0)) / 2;
    double y = (y0 + y1 - bulge * (x1 - x0)) / 2;
    double kappa = curvature();
    double[] slope = other.normal(x, y);
    double c = other.level(x, y);
    double b = slope[0] * tx + slope[1] * ty;
    double a = (kappa * (c * kappa / 2 + slope[1] * tx - slope[0] * ty) - other.curvature()) / 2;
    if (Math.abs(a) * chord * chord / 4 + Math.abs(b) * chord / 2 + Math.abs(c) <= dip) {
      return List.of();
    }
    double discriminant = b * b - 4 * a * c;
    double depth = discriminant / (4 * Math.abs(a));
    double q = -(b + Math.copySign(Math.sqrt(discriminant), b)) / 2;
    List<double[]> points = new ArrayList<>(2);
    for (double u : depth > dip ? new double[] {q / a, c / q} : new double[] {-b / (2 * a)}) {
      double along = u / (1 + kappa * u * kappa * u / 4);
      double across = along * kappa * u / 2;
      if (depth >= -miss && Double.isFinite(across)) {
        points.add(new double[] {x + along * tx - across * ty, y + along * ty + across * tx});
      }
    }
    return points;
  }

  /** The integral of (x·dy − y·dx)/2 along it, with x and y counted from an origin. */
  public double area(double x, double y) {
    double triangle = ((x0 - x) * (y1 - y) - (y0 - y) * (x1 - x)) / 2;
    return Math.abs(bulge) < FLAT
        ? triangle
        : triangle + new Edge(x0, y0, x1, y1, turn() / 2, 1).bulge();
  }
}
