package telegraph.internal.plane.excerpt;

import telegraph.internal.hardware.KernelChoice;
import telegraph.internal.linalg.Vectors;

/** Multiplies by {@link Columns}. Every kind adds the same terms in the same order. */
public sealed interface ColumnKernel permits PlainColumns, VectorColumns {
  /** The fields that one pass over a matrix serves. */
  int BATCH = 4;

  KernelChoice<ColumnKernel> CHOICE =
      new KernelChoice<>(new PlainColumns(), () -> new VectorColumns(), ColumnKernel::toy);

  /**
   * y += weight·matrix·x in the first rows, for two fields that start at these places of a work
   * array. The padding of y may take any value.
   */
  void add(double weight, Columns matrix, double[] work, int x, int y, int rows);

  /** The same for {@link #BATCH} pairs of fields. */
  void addBatch(double[] weights, Columns matrix, double[] work, int[] x, int[] y, int rows);

  /** With rows of several lengths, empty ones, and columns of several vectors. */
  private static Runnable toy(ColumnKernel kernel) {
    int[] starts = new int[9];
    for (int row = 1; row < starts.length; row++) {
      starts[row] = starts[row - 1] + 4 * (row % 4);
    }
    Columns toy =
        new Columns(10, starts, new int[starts[8]], new int[starts[8]], Vectors.noise(48));
    double[] work = new double[16 * 9];
    double[] weights = Vectors.filled(BATCH, 1);
    int[] x = new int[BATCH];
    int[] y = {16, 16, 16, 16};
    return () -> {
      kernel.add(1, toy, work, 0, 16, 8);
      kernel.add(1, toy, work, 0, 16, 8);
      kernel.addBatch(weights, toy, work, x, y, 8);
    };
  }
}
