package telegraph.internal.plane.excerpt;

import telegraph.internal.hardware.Fma;

/** The product in plain Java. */
final class PlainColumns implements ColumnKernel {
  @Override
  public void add(double weight, Columns matrix, double[] x, double[] y, int from, int to) {
    int[] inputs = matrix.inputs();
    int[] offsets = matrix.offsets();
    double[] values = matrix.values();
    int stride = Columns.stride(matrix.modes());
    int pitch = Columns.pitch(matrix.modes());
    for (int row = from; row < to; row++) {
      int first = matrix.starts()[row];
      int end = matrix.starts()[row + 1];
      for (int i = 0; i < matrix.modes() && first < end; i++) {
        double a = 0, b = 0, c = 0;
        for (int term = first; term < end; term++) {
          int in = inputs[term];
          int at = offsets[term] + i;
          a = Fma.of(values[at], x[in], a);
          b = Fma.of(values[at + pitch], x[in + 1], b);
          c = Fma.of(values[at + 2 * pitch], x[in + 2], c);
        }
        y[row * stride + i] = Fma.of(a + b + c, weight, y[row * stride + i]);
      }
    }
  }
}
