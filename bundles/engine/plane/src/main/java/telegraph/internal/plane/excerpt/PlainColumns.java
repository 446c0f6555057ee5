package telegraph.internal.plane.excerpt;

import telegraph.internal.hardware.Fma;

/** The product in plain Java, three numbers of a row at a time. */
final class PlainColumns implements ColumnKernel {
  @Override
  public void add(double weight, Columns matrix, double[] x, double[] y, int from, int to) {
    int[] inputs = matrix.inputs();
    int[] offsets = matrix.offsets();
    double[] values = matrix.values();
    int stride = Columns.stride(matrix.modes());
    for (int row = from; row < to; row++) {
      int first = matrix.starts()[row];
      int end = matrix.starts()[row + 1];
      for (int i = 0; i < matrix.modes() && first < end; i += 3) {
        double a = 0, b = 0, c = 0;
        for (int term = first; term < end; term++) {
          double factor = x[inputs[term]];
          int at = offsets[term] + i;
          a = Fma.of(values[at], factor, a);
          b = Fma.of(values[at + 1], factor, b);
          c = Fma.of(values[at + 2], factor, c);
        }
        int at = row * stride + i;
        y[at] = Fma.of(a, weight, y[at]);
        y[at + 1] = Fma.of(b, weight, y[at + 1]);
        y[at + 2] = Fma.of(c, weight, y[at + 2]);
      }
    }
  }
}
