package telegraph.internal.lanes;

import java.util.function.IntConsumer;

/**
 * One thread's work array. A vector that straddles two cache lines takes twice as long to load, and
 * Java neither aligns arrays nor says where they lie. So the fastest of the eight shifts is found
 * by trying, again and again as the collector may move the array. The shift changes no result.
 */
public final class Workspace {
  private static final int LINE = 8;

  /** Where the lanes start, before the shift. The zeros in front of them serve the search. */
  private static final int START = SumKernel.CELLS + LINE;

  /** Multiply-adds between two searches, a thousand times those of a search. */
  private static final double INTERVAL = 5e7;

  private static final int TERMS = 32;

  /** Adds zeros into the zeros at the start of the array. */
  private static final Sums PROBE =
      new Sums(
          new int[] {0, TERMS, TERMS},
          new int[1],
          new int[TERMS],
          new double[TERMS],
          new int[TERMS]);

  private final double[] array;
  private int shift;
  private double sinceSearch = INTERVAL;

  public Workspace(int size) {
    array = new double[START + size + LINE];
  }

  public double[] array() {
    return array;
  }

  /** Where the lanes start for the next so many multiply-adds. */
  public int shift(SumKernel kernel, double work) {
    // The probe is made only for a search, so that other steps allocate nothing.
    if (kernel.tile() > LINE && isDue(work)) {
      search(at -> kernel.sum(PROBE, 0, 1, array, at, 0, SumKernel.CELLS));
    }
    return START + shift;
  }

  /**
   * The same for any kernel.
   *
   * @param probe loads the zeros from a place on, many times, and leaves them zero
   */
  public int shift(IntConsumer probe, double work) {
    if (isDue(work)) {
      search(probe);
    }
    return START + shift;
  }

  private boolean isDue(double work) {
    sinceSearch += work;
    return sinceSearch > INTERVAL;
  }

  private void search(IntConsumer probe) {
    sinceSearch = 0;
    long least = Long.MAX_VALUE;
    for (int trial = 0; trial < 3 * LINE; trial++) {
      long began = System.nanoTime();
      probe.accept(trial % LINE);
      long nanos = System.nanoTime() - began;
      shift = nanos < least ? trial % LINE : shift;
      least = Math.min(least, nanos);
    }
  }
}
