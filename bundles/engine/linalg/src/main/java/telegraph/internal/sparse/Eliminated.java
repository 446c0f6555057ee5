package telegraph.internal.sparse;

/**
 * The part of L·D·U that one front gave. L and U have a unit diagonal.
 *
 * @param rows the equations of the front, those of its pivots first
 * @param columns its unknowns, likewise
 * @param lower the columns of L below the diagonal, one after another
 * @param upper the rows of U right of the diagonal; for a symmetric matrix the same array
 */
record Eliminated(int[] rows, int[] columns, double[] lower, double[] pivots, double[] upper) {
  /** Its share of y ← D⁻¹L⁻¹y. */
  void forward(double[] y, double[] work) {
    int order = rows.length;
    for (int i = 0; i < order; i++) {
      work[i] = y[rows[i]];
    }
    for (int p = 0, at = -1; p < pivots.length; at += order - ++p - 1) {
      double known = work[p];
      for (int i = p + 1; i < order; i++) {
        work[i] -= lower[at + i] * known;
      }
      work[p] = known / pivots[p];
    }
    for (int i = 0; i < order; i++) {
      y[rows[i]] = work[i];
    }
  }

  /** Its share of x ← U⁻¹y, once the later unknowns are known. */
  void backward(double[] y, double[] x, double[] work) {
    int order = rows.length;
    for (int j = pivots.length; j < order; j++) {
      work[j] = x[columns[j]];
    }
    for (int p = pivots.length - 1, end = upper.length; p >= 0; end -= order - p-- - 1) {
      work[p] = y[rows[p]] - dot(end - order, work, p + 1, order);
      x[columns[p]] = work[p];
    }
  }

  /** In four sums, so that none need wait for another. */
  private double dot(int shift, double[] work, int from, int to) {
    double a = 0, b = 0, c = 0, d = 0;
    int j = from;
    for (; j < to - 3; j += 4) {
      a += upper[shift + j] * work[j];
      b += upper[shift + j + 1] * work[j + 1];
      c += upper[shift + j + 2] * work[j + 2];
      d += upper[shift + j + 3] * work[j + 3];
    }
    for (; j < to; j++) {
      a += upper[shift + j] * work[j];
    }
    return (a + b) + (c + d);
  }
}
