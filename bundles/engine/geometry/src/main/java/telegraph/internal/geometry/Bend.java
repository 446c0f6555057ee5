package telegraph.internal.geometry;

/**
 * What an arc within one quadrant keeps at any scale: its bulge, and the absolute cosine and sine
 * of its direction at each end.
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

  /** With the roles of x and y swapped. */
  Bend mirrored() {
    return new Bend(-bulge, sin0, cos0, sin1, cos1);
  }

  /**
   * The height at x between two ends, or that of the nearer. Along an arc, x is linear in the sine
   * s of its direction, and y in the cosine c. The squares of the two add up to 1, so both have
   * made the same share of their change. Written so, no digits cancel.
   */
  double y(double x, double x0, double x1, double y0, double y1) {
    double done = (x - x0) / (x1 - x0);
    double left = (x1 - x) / (x1 - x0);
    if (!(done > 0 && left > 0)) {
      return done > 0 ? y1 : y0;
    }
    if (sin0 + sin1 > 0 && cos0 + cos1 > 0) {
      double s = left * sin0 + done * sin1;
      done *= (sin0 + s) / (sin0 + sin1);
      left *= (sin1 + s) / (sin0 + sin1);
      double c = Math.sqrt(left * cos0 * cos0 + done * cos1 * cos1);
      done *= (cos0 + cos1) / (cos0 + c);
      left *= (cos0 + cos1) / (cos1 + c);
    }
    return done < left ? y0 + done * (y1 - y0) : y1 - left * (y1 - y0);
  }
}
