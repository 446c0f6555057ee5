package telegraph.internal.drawing;

import java.util.Arrays;

/**
 * A rational B-spline.
 *
 * @param points each as w·x, w·y and its weight w
 */
record Spline(int degree, double[] knots, double[][] points) {
  /** From its control points x₀, y₀, x₁, y₁, …. */
  static Spline bezier(double... xy) {
    int count = xy.length / 2;
    double[] knots = new double[2 * count];
    Arrays.fill(knots, count, 2 * count, 1);
    double[][] points = new double[count][];
    Arrays.setAll(points, k -> new double[] {xy[2 * k], xy[2 * k + 1], 1});
    return new Spline(count - 1, knots, points);
  }

  void draw(Pen pen) {
    pen.curve(this::at, Arrays.stream(knots, degree, points.length + 1).distinct().toArray());
  }

  /** By de Boor's recurrence. */
  double[] at(double t) {
    int span = degree;
    for (int end = points.length; end - span > 1; ) {
      int middle = (span + end) >>> 1;
      boolean reached = knots[middle] <= t && knots[middle] < knots[points.length];
      span = reached ? middle : span;
      end = reached ? end : middle;
    }
    double[][] d = new double[degree + 1][];
    for (int j = 0; j <= degree; j++) {
      d[j] = points[span - degree + j].clone();
    }
    for (int round = 1; round <= degree; round++) {
      for (int j = degree; j >= round; j--) {
        double left = knots[span - degree + j];
        double share = (t - left) / (knots[span + 1 + j - round] - left);
        for (int axis = 0; axis < 3; axis++) {
          d[j][axis] = (1 - share) * d[j - 1][axis] + share * d[j][axis];
        }
      }
    }
    return new double[] {d[degree][0] / d[degree][2], d[degree][1] / d[degree][2]};
  }
}
