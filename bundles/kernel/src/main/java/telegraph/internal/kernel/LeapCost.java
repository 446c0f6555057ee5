package telegraph.internal.kernel;

import telegraph.internal.linalg.BandMatrix;

/**
 * Decides whether to double a leap once more. Costs are counted in multiply-adds of the vector
 * kernel, from the shape of the matrix alone: no clock and no thread count enters, so that a case
 * always takes the same leaps and gives the same bits.
 */
public final class LeapCost {
  /** The growth to expect before any has been seen. */
  public static final double FIRST_GROWTH = 1.7;

  /** Leaves room for a history, for progress and for Ctrl-C. */
  private static final int FEWEST_PASSES = 32;

  // The relative costs were measured with benchmarks/kernels, and rounded against leaping.
  private static final double EXCEPTIONAL = 4;
  private static final double SQUARING = 5;
  private static final double SQUARING_OVERHEAD = 120;
  private static final double CELL_OVERHEAD = 6;
  private static final double RELAYOUT = 60;

  /**
   * The shape of an increment.
   *
   * @param width the blocks in a row
   * @param exceptions the number of exceptional rows
   * @param runs the number of stretches that they form
   */
  private record Shape(int cells, int lanes, double width, double exceptions, int runs) {
    static Shape of(BandMatrix matrix) {
      int[] exceptions = matrix.exceptions();
      double blocks = matrix.common().blocks();
      int runs = 0;
      for (int k = 0; k < exceptions.length; k++) {
        blocks += matrix.row(exceptions[k]).blocks();
        runs += k == 0 || exceptions[k] != exceptions[k - 1] + 1 ? 1 : 0;
      }
      double width = Math.max(1, blocks / (exceptions.length + 1));
      return new Shape(matrix.cells(), matrix.height(), width, exceptions.length, runs);
    }

    Shape grown(double ratio) {
      double wider = Math.min(cells, ratio * width);
      double rows = Math.min(cells, exceptions + runs * (wider - width));
      return new Shape(cells, lanes, wider, rows, runs);
    }

    double pass() {
      double swept = Math.min(cells + Kernel.TILE / 2, cells - exceptions + runs * Kernel.TILE);
      double lines = Math.max(lanes, 2);
      double rows = (exceptions < cells ? swept : 0) + EXCEPTIONAL * exceptions;
      return rows * lines * (width * lanes + CELL_OVERHEAD);
    }

    double squaring() {
      double rows = 1 + Math.min(cells, exceptions + runs * width);
      double perLine = width * (SQUARING * width * lanes * lanes + SQUARING_OVERHEAD * (lanes + 1));
      return rows * lanes * perLine + RELAYOUT * cells * lanes;
    }

    double bytes() {
      return 8 * exceptions * width * lanes * lanes;
    }
  }

  private LeapCost() {}

  /** How many times wider a doubling made the band. */
  public static double growth(Leap leap, Leap doubled) {
    return Shape.of(doubled.increment()).width() / Shape.of(leap.increment()).width();
  }

  /** Whether some number of further doublings would beat making the passes as they are. */
  public static boolean doublingPays(Leap leap, double latestGrowth, long passes) {
    Shape shape = Shape.of(leap.increment());
    // Diffusion widens the band by √2 a doubling, and waves by up to 2.
    double ratio = Math.max(Math.sqrt(2), Math.min(latestGrowth, 2));
    double asItIs = passes * shape.pass();
    double spent = 0;
    for (long left = passes / 2; left >= FEWEST_PASSES; left /= 2) {
      spent += shape.squaring() + shape.pass();
      shape = shape.grown(ratio);
      if (shape.bytes() > Runtime.getRuntime().maxMemory() / 8.0) {
        return false;
      }
      if (spent + left * shape.pass() < 0.9 * asItIs) {
        return true;
      }
    }
    return false;
  }
}
