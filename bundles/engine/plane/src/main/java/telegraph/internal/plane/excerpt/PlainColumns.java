package telegraph.internal.plane.excerpt;

import telegraph.internal.hardware.Fma;

/** The product in plain Java. */
final class PlainColumns implements ColumnKernel {
  @Override
  public void add(double weight, Columns matrix, double[] work, int x, int y, int rows) {
    int[] inputs = matrix.inputs();
    int[] offsets = matrix.offsets();
    double[] values = matrix.values();
    int stride = Columns.stride(matrix.modes());
    int pitch = Columns.pitch(matrix.modes());
    for (int row = 0; row < rows; row++) {
      int first = matrix.starts()[row];
      int end = matrix.starts()[row + 1];
      for (int i = 0; i < matrix.modes() && first < end; i++) {
        double a = 0, b = 0, c = 0;
        for (int term = first; term < end; term++) {
          int in = x + inputs[term];
          int at = offsets[term] + i;
          a = Fma.of(values[at], work[in], a);
          b = Fma.of(values[at + pitch], work[in + 1], b);
          c = Fma.of(values[at + 2 * pitch], work[in + 2], c);
        }
        work[y + row * stride + i] = Fma.of(a + b + c, weight, work[y + row * stride + i]);
      }
    }
  }

  @Override
  public void addBatch(
      double[] weights, Columns matrix, double[] work, int[] x, int[] y, int rows) {
    for (int k = 0; k < BATCH; k++) {
      add(weights[k], matrix, work, x[k], y[k], rows);
    }
  }
}
