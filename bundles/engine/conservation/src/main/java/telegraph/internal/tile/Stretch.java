package telegraph.internal.tile;

/** Some instructions of a program, ready to run. */
interface Stretch {
  /**
   * @param bases where the scratch space, the constants and the arguments start
   */
  void run(double[] m, int[] bases);
}
