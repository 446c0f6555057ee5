package telegraph.internal.sparse;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import telegraph.internal.hardware.Workers;
import telegraph.internal.linalg.Vectors;

/**
 * A dense matrix whose first unknowns are eliminated, a panel at a time. One thread fills it, and
 * uses it again for the next separator.
 *
 * <p>A symmetric front is definite, so it needs no exchanges, and only its lower half counts. Any
 * other takes its pivots from the rows that are complete. A column that has no large entry there is
 * delayed to the next front (Duff and Reid, SIAM J. Sci. Stat. Comput. 5, 1984).
 */
final class Front {
  /** A pivot is at least this share of the largest entry of its column. */
  private static final double PIVOT_SHARE = 0.02;

  /** Couplings decay without end through an absorber, and subnormal numbers are slow. */
  private static final double NEGLIGIBLE = 1e-140;

  /** The few longer arrays would only hold memory. */
  private static final int MOST_RECYCLED = 1 << 21;

  /** The columns of one task. */
  private static final int STRIP = 48;

  private final boolean symmetric;
  private final Panel panel;
  private final Workers workers;
  private final DoubleConsumer done;
  private final ThreadLocal<double[]> weights =
      ThreadLocal.withInitial(() -> new double[STRIP * Panel.WIDTH]);

  /**
   * The arrays of remainders that were used up, by their lengths. New ones would be most of all
   * garbage.
   */
  private final NavigableMap<Integer, double[]> spare = new TreeMap<>();

  private double[][] entries = {};
  private double[] trial = {};
  private int[] rows = {};
  private int[] columns = {};
  private int order;
  private int pivots;

  /**
   * @param done is told of the multiply-adds that an LU has made since its last call
   */
  Front(boolean symmetric, Panel panel, Workers workers, DoubleConsumer done) {
    this.symmetric = symmetric;
    this.panel = panel;
    this.workers = workers;
    this.done = done;
  }

  /** Starts anew with these equations and unknowns, and returns its columns of zeros to fill. */
  double[][] clear(int[] newRows, int[] newColumns) {
    rows = newRows;
    columns = newColumns;
    order = rows.length;
    pivots = 0;
    if (entries.length < order + Panel.GROUP) {
      int room = order + order / 8 + Panel.GROUP;
      entries = new double[0][]; // so that the old and the new need not fit together
      entries = new double[room][room + Panel.PADDING];
      trial = new double[room + Panel.PADDING];
    }
    for (int j = 0; j < order; j++) {
      Arrays.fill(entries[j], symmetric ? j : 0, order, 0);
    }
    return entries;
  }

  /** Eliminates what it can of the first unknowns, whose rows and columns are complete. */
  Eliminated eliminate(int complete) {
    for (int candidates = complete; pivots < candidates; ) {
      int first = pivots;
      while (pivots < Math.min(candidates, first + Panel.WIDTH)) {
        if (symmetric ? pivotOnDiagonal(first) : pivotInColumn(first, complete)) {
          divide(entries[pivots], ++pivots);
        } else {
          exchangeColumns(pivots, --candidates);
        }
      }
      if (pivots > first) {
        panel.load(entries, first, pivots - first, order);
        workers.forEach((order - pivots + STRIP - 1) / STRIP, strip -> update(first, strip));
      }
      done.accept((Math.pow(order - first, 3) - Math.pow(order - pivots, 3)) / 3);
    }
    return factors();
  }

  /** What is left, where the first so many rows were complete. */
  Remainder remainder(int complete, int[] border) {
    int left = order - pivots;
    int size = Math.toIntExact(symmetric ? left * (left + 1L) / 2 : (long) left * left);
    Integer fitting = spare.ceilingKey(size);
    double[] packed =
        fitting == null || fitting > size + size / 2
            ? new double[size + size / 8]
            : Objects.requireNonNull(spare.remove(fitting));
    for (int j = pivots, at = 0; j < order; j++) {
      int top = symmetric ? j : pivots;
      System.arraycopy(entries[j], top, packed, at, order - top);
      at += order - top;
    }
    return new Remainder(
        Arrays.copyOfRange(rows, pivots, complete),
        Arrays.copyOfRange(columns, pivots, complete),
        border,
        packed);
  }

  /** Takes back the array of a remainder that has been added to the front. */
  void recycle(Remainder used) {
    if (used.entries().length < MOST_RECYCLED) {
      spare.put(used.entries().length, used.entries());
    }
  }

  private boolean pivotOnDiagonal(int first) {
    double[] column = entries[pivots];
    double[] multiples = weights.get();
    weigh(first, pivots, column, multiples, 0);
    Vectors.addColumns(column, multiples, 0, entries, first, pivots - first, pivots, order);
    if (!(Math.abs(column[pivots]) >= Double.MIN_NORMAL)) {
      throw new ArithmeticException("the system is singular");
    }
    return true;
  }

  /** Tries the next column on a copy, since one that fails is updated later with all others. */
  private boolean pivotInColumn(int first, int complete) {
    double[] column = trial;
    double[] multiples = weights.get();
    System.arraycopy(entries[pivots], 0, column, 0, order);
    weigh(first, pivots, column, multiples, 0);
    Vectors.addColumns(column, multiples, 0, entries, first, pivots - first, pivots, order);
    int best = largest(column, pivots, complete);
    double size = Math.abs(column[best]);
    if (!(size >= Double.MIN_NORMAL
        && size >= PIVOT_SHARE * Math.abs(column[largest(column, complete - 1, order)]))) {
      return false;
    }
    trial = entries[pivots];
    entries[pivots] = column;
    if (Math.abs(column[pivots]) < size / 2) {
      exchangeRows(pivots, best);
    }
    return true;
  }

  /** Finds the column's entries of D·U in the rows of the panel, and notes their negatives. */
  private void weigh(int first, int index, double[] column, double[] multiples, int at) {
    for (int p = first; p < pivots; p++) {
      double[] lower = entries[p];
      double multiple = symmetric ? -lower[index] * lower[p] : -column[p];
      multiples[at + p - first] = multiple;
      for (int i = p + 1; !symmetric && multiple != 0 && i < pivots; i++) {
        column[i] += multiple * lower[i];
      }
    }
  }

  private void update(int first, int strip) {
    int from = pivots + strip * STRIP;
    int count = Math.min(STRIP, order - from);
    double[] multiples = weights.get();
    for (int j = 0; j < count; j++) {
      weigh(first, from + j, entries[from + j], multiples, j * Panel.WIDTH);
    }
    panel.addTo(from, count, multiples, symmetric);
  }

  private void divide(double[] column, int from) {
    double inverse = 1 / column[from - 1];
    for (int i = from; i < order; i++) {
      double multiplier = column[i] * inverse;
      column[i] = Math.abs(multiplier) < NEGLIGIBLE ? 0 : multiplier;
    }
  }

  private Eliminated factors() {
    double[] diagonal = new double[pivots];
    double[] lower = new double[Math.toIntExact(pivots * (2L * order - pivots - 1) / 2)];
    double[] upper = symmetric ? lower : new double[lower.length];
    for (int p = 0, at = 0; p < pivots; at += order - ++p) {
      diagonal[p] = entries[p][p];
      System.arraycopy(entries[p], p + 1, lower, at, order - p - 1);
      for (int j = p + 1; !symmetric && j < order; j++) {
        upper[at + j - p - 1] = entries[j][p] / diagonal[p];
      }
    }
    return new Eliminated(rows, columns, lower, diagonal, upper);
  }

  private void exchangeRows(int i, int k) {
    for (int j = 0; j < order; j++) {
      double entry = entries[j][i];
      entries[j][i] = entries[j][k];
      entries[j][k] = entry;
    }
    exchange(rows, i, k);
  }

  private void exchangeColumns(int j, int k) {
    double[] column = entries[j];
    entries[j] = entries[k];
    entries[k] = column;
    exchange(columns, j, k);
  }

  private static void exchange(int[] indices, int i, int k) {
    int index = indices[i];
    indices[i] = indices[k];
    indices[k] = index;
  }

  private static int largest(double[] column, int from, int to) {
    int best = from;
    double size = 0;
    for (int i = from; i < to; i++) {
      if (Math.abs(column[i]) > size) {
        size = Math.abs(column[i]);
        best = i;
      }
    }
    return best;
  }
}
