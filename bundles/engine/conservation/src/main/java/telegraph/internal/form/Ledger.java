package telegraph.internal.form;

import static telegraph.internal.tile.TileKernel.LANES;

import telegraph.internal.block.Block;

/** What is kept of a block from one sweep of a stage to the next. */
final class Ledger {
  /** The modes that the pieces show, before θ scales them. */
  final double[] shown;

  /** The right-hand side for each of those, in an irregular block. */
  final double[] moments;

  final double[] theta = new double[LANES];

  /** One bit for each lane whose mean is not admissible. */
  long faults;

  /** Whether the limiter lowered a θ, so that the volume terms had better wait for it next time. */
  boolean limited;

  /** Whether the volume terms are still to be made. */
  boolean pending;

  /** The greatest s, times the slowness of its piece. */
  double speed;

  int fastestLane;

  /** What the sizes of the terms on the faces start from. */
  double leastSizes;

  /** The range of the means of the first variable. */
  double least, greatest;

  /**
   * The rate of the entropy plus what leaves through walls, and the sizes of the terms on the
   * faces.
   */
  double production, sizes;

  /** On the shapes along x and y, and the sum of the sizes of its parts. */
  final double[] force = new double[3];

  Ledger(Block block, double[] entropyVariables, int tuple) {
    shown =
        block.isRegular() ? entropyVariables : new double[block.stencils().shownModes() * tuple];
    moments = new double[block.isRegular() ? 0 : shown.length];
  }

  boolean isPlain() {
    for (double own : theta) {
      if (own != 1) {
        return false;
      }
    }
    return true;
  }
}
