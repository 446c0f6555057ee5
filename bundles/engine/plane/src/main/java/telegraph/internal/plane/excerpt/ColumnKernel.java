package telegraph.internal.plane.excerpt;

import telegraph.internal.hardware.KernelChoice;
import telegraph.internal.linalg.Vectors;

/** Multiplies by {@link Columns}. Every kind adds the same terms in the same order. */
public sealed interface ColumnKernel permits PlainColumns, VectorColumns {
  KernelChoice<ColumnKernel> CHOICE =
      new KernelChoice<>(new PlainColumns(), () -> new VectorColumns(), ColumnKernel::toy);

  /** y += weight·matrix·x in some rows. The padding of y may take any value. */
  void add(double weight, Columns matrix, double[] x, double[] y, int from, int to);

  /** With rows of several lengths, empty ones, and columns of several vectors. */
  private static Runnable toy(ColumnKernel kernel) {
    int[] starts = new int[49];
    for (int row = 1; row < starts.length; row++) {
      starts[row] = starts[row - 1] + 4 * (row % 4);
    }
    Columns toy =
        new Columns(10, starts, new int[starts[48]], new int[starts[48]], Vectors.noise(48));
    double[] x = new double[8];
    double[] y = new double[16 * 48];
    return () -> {
      for (int row = 0; row < 48; row += 8) {
        kernel.add(1, toy, x, y, row, row + 8);
      }
    };
  }
}
