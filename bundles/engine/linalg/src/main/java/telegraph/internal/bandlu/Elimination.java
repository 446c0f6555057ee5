package telegraph.internal.bandlu;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.DoubleConsumer;
import telegraph.internal.linalg.Vectors;

/**
 * Gaussian elimination with row exchanges, in a window that slides down the band.
 *
 * <p>Columns go four at a time, so that a line is read and written once for four multiply-adds. All
 * lines index their columns alike, as the JIT vectorises only such loops. Zero multipliers and the
 * zeros at the end of a line cost nothing.
 */
final class Elimination {
  private static final int PANEL = 4;

  /** The coupling of a ring's two halves decays without end, and subnormal numbers are slow. */
  private static final double NEGLIGIBLE = 1e-250;

  /** A longer line would lengthen all the others, so a pivot of this share of its entry wins. */
  private static final double PIVOT_SHARE = 0.1;

  private static final int COLUMNS_PER_REPORT = 64;

  private final ScaledRows source;
  private final Factors.Builder factors;

  /** How far past a panel's first column its lines can extend. */
  private final int extent;

  // The window. Its lines and columns both count from the origin.
  private final double[][] lines;
  private final int[] ends;
  private final double[][] panel;
  private final Deque<double[]> spare = new ArrayDeque<>();
  private int origin;
  private int count;

  Elimination(ScaledRows source) {
    this.source = source;
    extent = 2 * source.width() + PANEL;
    factors = new Factors.Builder(source.size(), extent);
    lines = new double[2 * extent][];
    ends = new int[lines.length];
    panel = new double[PANEL][lines.length];
  }

  Factors run(DoubleConsumer progress) {
    int size = source.size();
    for (int column = 0; column < size; column += PANEL) {
      if (column % COLUMNS_PER_REPORT == 0) {
        progress.accept((double) column / size);
      }
      if (column - origin + extent > lines.length) {
        slide(column - origin);
      }
      int width = Math.min(PANEL, size - column);
      load(column, width);
      eliminate(column - origin, width);
    }
    return factors.build();
  }

  private void slide(int by) {
    for (int i = by; i < count; i++) {
      int kept = Math.max(0, ends[i] - by);
      System.arraycopy(lines[i], by, lines[i], 0, kept);
      Arrays.fill(lines[i], kept, kept + by, 0);
      lines[i - by] = lines[i];
      ends[i - by] = kept;
    }
    origin += by;
    count -= by;
  }

  private void load(int column, int width) {
    for (int k = column; k < column + width; k++) {
      for (int needed = source.linesFor(k) - origin; count < needed; count++) {
        lines[count] = spare.isEmpty() ? new double[lines.length] : spare.pop();
        ends[count] = source.write(origin + count, lines[count], origin);
      }
    }
  }

  private void eliminate(int first, int width) {
    gather(first);
    int next = first + width;
    int end = next;
    for (int j = 0; j < width; j++) {
      int k = first + j;
      int pivot = pivot(panel[j], k);
      exchange(k, pivot);
      factors.addColumn(pivot - k, panel[j], k + 1, divide(panel[j], k));
      for (int later = j + 1; later < width; later++) {
        Vectors.addRange(panel[later], -panel[later][k], panel[j], k + 1, count);
      }
      end = Math.max(end, finishPivotLine(first, j, width));
    }
    updateBelow(first, next, end);
    for (int k = first; k < next; k++) {
      Arrays.fill(lines[k], 0);
      spare.push(lines[k]);
    }
  }

  private void gather(int first) {
    double[] a = panel[0], b = panel[1], c = panel[2], d = panel[3];
    for (int i = first; i < count; i++) {
      double[] line = lines[i];
      a[i] = line[first];
      b[i] = line[first + 1];
      c[i] = line[first + 2];
      d[i] = line[first + 3];
    }
  }

  private int pivot(double[] column, int k) {
    int best = k;
    double largest = 0;
    int end = ends[k];
    for (int i = k; i < count; i++) {
      double size = Math.abs(column[i]);
      if (size > largest && (ends[i] <= end || PIVOT_SHARE * size > largest)) {
        largest = size;
        best = i;
        end = Math.max(end, ends[i]);
      }
    }
    if (largest < Double.MIN_NORMAL) {
      throw new ArithmeticException("the system is singular");
    }
    return best;
  }

  private void exchange(int i, int j) {
    double[] line = lines[i];
    lines[i] = lines[j];
    lines[j] = line;
    int end = ends[i];
    ends[i] = ends[j];
    ends[j] = end;
    for (double[] column : panel) {
      double entry = column[i];
      column[i] = column[j];
      column[j] = entry;
    }
  }

  /** Turns what is below the pivot into multipliers, and returns where they end. */
  private int divide(double[] column, int k) {
    double pivot = column[k];
    int end = k + 1;
    for (int i = k + 1; i < count; i++) {
      double multiplier = column[i] / pivot;
      if (Math.abs(multiplier) < NEGLIGIBLE) {
        column[i] = 0;
      } else {
        column[i] = multiplier;
        end = i + 1;
      }
    }
    return end;
  }

  /** Makes the line of the panel's j-th pivot a row of U, and returns where it ends. */
  private int finishPivotLine(int first, int j, int width) {
    int k = first + j;
    int next = first + width;
    double[] line = lines[k];
    int end = Math.max(next, ends[k]);
    for (int earlier = 0; earlier < j; earlier++) {
      if (panel[earlier][k] != 0) {
        Vectors.addRange(
            line, -panel[earlier][k], lines[first + earlier], next, ends[first + earlier]);
        end = Math.max(end, ends[first + earlier]);
      }
    }
    for (int later = j; later < width; later++) {
      line[first + later] = panel[later][k];
    }
    ends[k] = withoutNegligible(line, k + 1, end);
    factors.addRow(line, k, ends[k]);
    return ends[k];
  }

  private void updateBelow(int first, int next, int end) {
    double[] a = panel[0], b = panel[1], c = panel[2], d = panel[3];
    for (int i = next; i < count; i++) {
      if (a[i] != 0 || b[i] != 0 || c[i] != 0 || d[i] != 0) {
        Vectors.addFour(lines[i], -a[i], -b[i], -c[i], -d[i], lines, first, first + PANEL, end);
        ends[i] = Math.max(ends[i], end);
      }
    }
  }

  private static int withoutNegligible(double[] line, int from, int to) {
    int end = from;
    for (int j = from; j < to; j++) {
      if (Math.abs(line[j]) < NEGLIGIBLE) {
        line[j] = 0;
      } else {
        end = j + 1;
      }
    }
    return end;
  }
}
