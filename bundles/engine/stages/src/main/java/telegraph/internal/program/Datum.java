package telegraph.internal.program;

import java.util.function.DoubleFunction;

/** A given function of x and t, such as a source or the inflow at a wall. */
public interface Datum {
  boolean dependsOnTime();

  /** Its count of cells. In the plane an inflow lives on the wall, and not where the state does. */
  default int cells(int ofTheState) {
    return ofTheState;
  }

  /**
   * From t to the values in these cells: those at node 0 of each cell, then at node 1, and so on.
   */
  DoubleFunction<double[]> in(int[] cells);
}
