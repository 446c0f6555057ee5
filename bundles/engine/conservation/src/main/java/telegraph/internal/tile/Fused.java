package telegraph.internal.tile;

/** A program as bytecode. */
interface Fused {
  /**
   * @param bases where the scratch space, the constants and the arguments start
   */
  void run(double[] m, int[] bases);
}
