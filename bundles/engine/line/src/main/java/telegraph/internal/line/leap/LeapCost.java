package telegraph.internal.line.leap;

import telegraph.internal.band.BandMatrix;

/**
 * The cost of a leap, in multiply-adds of the vector kernel, from its shape alone. No clock, heap
 * size or thread count enters, so that a case always takes the same leaps and gives the same bits.
 *
 * @param width the blocks in a row
 * @param exceptions the number of exceptional rows
 * @param runs the number of stretches that they form
 */
record LeapCost(int cells, int lanes, double width, double exceptions, int runs) {
  // Relative costs, from the JMH benchmarks, rounded against leaping.
  private static final double EXCEPTIONAL = 4;
  private static final double SQUARING = 6;
  private static final double SQUARING_OVERHEAD = 150;
  private static final double CELL_OVERHEAD = 6;
  private static final double RELAYOUT = 100;
  private static final double TILE = 48;

  static LeapCost of(BandMatrix matrix) {
    int[] exceptions = matrix.exceptions();
    double blocks = matrix.common().blocks();
    int runs = 0;
    for (int k = 0; k < exceptions.length; k++) {
      blocks += matrix.row(exceptions[k]).blocks();
      runs += k == 0 || exceptions[k] != exceptions[k - 1] + 1 ? 1 : 0;
    }
    double width = Math.max(1, blocks / (exceptions.length + 1));
    return new LeapCost(matrix.cells(), matrix.height(), width, exceptions.length, runs);
  }

  LeapCost grown(double ratio) {
    double wider = Math.min(cells, ratio * width);
    return new LeapCost(
        cells, lanes, wider, Math.min(cells, exceptions + runs * (wider - width)), runs);
  }

  double pass() {
    double swept = exceptions < cells ? Math.min(cells, cells - exceptions + runs * TILE) : 0;
    return (swept + EXCEPTIONAL * exceptions)
        * Math.max(lanes, 2)
        * (width * lanes + CELL_OVERHEAD);
  }

  /** Squaring, and the one pass and change of layout that an odd count of passes then needs. */
  double doubling() {
    double rows = 1 + Math.min(cells, exceptions + runs * width);
    double perLine = width * (SQUARING * width * lanes * lanes + SQUARING_OVERHEAD * (lanes + 1));
    return rows * lanes * perLine + pass() + RELAYOUT * cells * lanes;
  }

  /** Of the exceptional rows, which are all that takes room. */
  double bytes() {
    return Double.BYTES * exceptions * width * lanes * lanes;
  }
}
