package telegraph.internal.geometry;

/**
 * An edge of an outline from (x0, y0) to (x1, y1). Its bulge is the tangent of a quarter of the
 * angle by which it turns counterclockwise, so 0 for a segment and ±1 for a half circle. Nothing
 * here goes through the centre, which is far away if the arc is nearly flat.
 */
public record Arc(double x0, double y0, double x1, double y1, double bulge) {
  public double chord() {
    return Math.hypot(x1 - x0, y1 - y0);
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
    double half = turn() / 2;
    double scale = bulge == 0 ? share : Math.sin(share * half) * (1 + bulge * bulge) / (2 * bulge);
    double cos = scale * Math.cos((share - 1) * half);
    double sin = scale * Math.sin((share - 1) * half);
    return new double[] {
      x0 + cos * (x1 - x0) - sin * (y1 - y0), y0 + sin * (x1 - x0) + cos * (y1 - y0)
    };
  }

  /** The least box x₀, x₁, y₀, y₁ that holds it. */
  public double[] bounds() {
    double[] box = {Math.min(x0, x1), Math.max(x0, x1), Math.min(y0, y1), Math.max(y0, y1)};
    double start = Math.atan2(y1 - y0, x1 - x0) - turn() / 2;
    for (int quarter = -4; quarter <= 4 && bulge != 0; quarter++) {
      double share = (quarter * Math.PI / 2 - start) / turn();
      if (share > 0 && share < 1) {
        double[] extreme = at(share);
        for (int d = 0; d < 2; d++) {
          box[2 * d] = Math.min(box[2 * d], extreme[d]);
          box[2 * d + 1] = Math.max(box[2 * d + 1], extreme[d]);
        }
      }
    }
    return box;
  }
}
