package telegraph.internal.drawing;

/** Numbers points, so that those within reach of an earlier one get its number. */
final class Nodes {
  final double[] x;
  final double[] y;
  private final double reach;

  /** A hash table of the squares of a grid, with open addressing: 1 + the number of a node. */
  private final int[] slots;

  private int count;

  /** For so many points at most. With no reach, only equal points are one. */
  Nodes(int most, double reach) {
    this.reach = reach;
    x = new double[most];
    y = new double[most];
    slots = new int[4 * Integer.highestOneBit(most + 1)];
  }

  int count() {
    return count;
  }

  int at(double px, double py) {
    for (long i : squares(px)) {
      for (long j : squares(py)) {
        for (int slot = slot(i, j); slots[slot] > 0; slot = (slot + 1) % slots.length) {
          int node = slots[slot] - 1;
          if (Math.abs(x[node] - px) <= reach && Math.abs(y[node] - py) <= reach) {
            return node;
          }
        }
      }
    }
    int slot = slot(square(px), square(py));
    while (slots[slot] > 0) {
      slot = (slot + 1) % slots.length;
    }
    x[count] = px;
    y[count] = py;
    slots[slot] = ++count;
    return count - 1;
  }

  private long[] squares(double coordinate) {
    long low = square(coordinate - reach);
    long high = square(coordinate + reach);
    return low == high ? new long[] {low} : new long[] {low, high};
  }

  private long square(double coordinate) {
    return reach == 0
        ? Double.doubleToLongBits(coordinate + 0.0)
        : Math.round(coordinate / (8 * reach));
  }

  private int slot(long i, long j) {
    long golden = 0x9e3779b97f4a7c15L;
    long mixed = (i ^ i >>> 32) * golden + j;
    return (int) ((mixed ^ mixed >>> 32) * golden >>> 33) % slots.length;
  }
}
