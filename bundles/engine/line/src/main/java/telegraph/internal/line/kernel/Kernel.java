package telegraph.internal.line.kernel;

import java.util.Arrays;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.hardware.KernelChoice;
import telegraph.internal.linalg.Vectors;

/** The inner loop of an assembled step, across the cells. */
public sealed interface Kernel permits PlainKernel, VectorKernel {
  /** Whole tiles of every kernel, so that all kernels treat the same cells alike. */
  int STRETCH = 96;

  KernelChoice<Kernel> CHOICE =
      new KernelChoice<>(new PlainKernel(), () -> new VectorKernel(), Kernel::toy);

  /** The number of cells that a sweep takes at once. */
  int tile();

  /** out = in + E·in at the places {@code from} to {@code to}, whole tiles, where E has one row. */
  void sweep(Stencil stencil, double[] in, double[] out, int from, int to);

  /** Adds so many numbers to those of {@code sum}. */
  default void add(double[] terms, int from, double[] sum, int at, int length) {
    for (int k = 0; k < length; k++) {
      sum[at + k] += terms[from + k];
    }
  }

  String name();

  /** The multiply-adds of so many passes that vectors would speed up. */
  static double work(BandMatrix increment, long passes) {
    int cells = increment.cells() - increment.exceptions().length;
    if (cells < 16) {
      return 0; // most of a vector tile would be idle
    }
    return (double) increment.common().lines()[0].length * increment.height() * cells * passes;
  }

  /** The kernel that will be done sooner with so many passes. */
  static Kernel fastest(BandMatrix increment, long passes) {
    return CHOICE.fastest(work(increment, passes));
  }

  /** With both shapes of group. */
  private static Runnable toy(Kernel kernel) {
    int lanes = 5;
    int tile = kernel.tile();
    BlockRow row = BlockRow.blank(lanes, lanes, -1, 1);
    for (double[] line : row.lines()) {
      Arrays.fill(line, 1);
    }
    Stencil toy = new Stencil(row, 3 * tile);
    double[] in = Vectors.noise(lanes * 3 * tile);
    double[] out = in.clone();
    return () -> {
      for (int cell = 0; cell < STRETCH; cell += tile) {
        kernel.sweep(toy, in, out, tile, 2 * tile);
      }
    };
  }
}
