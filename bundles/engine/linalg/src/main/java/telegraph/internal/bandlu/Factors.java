package telegraph.internal.bandlu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import telegraph.internal.hardware.Fma;

/**
 * The row exchanges, the columns of L and the rows of U, each without the zeros at its end. They
 * lie in the order in which a solve reads them, since memory limits its speed.
 */
final class Factors {
  /** The columns of L, or the rows of U, for the unknowns {@code from} up to {@code to}. */
  private record Page(int from, int to, double[] entries, int used) {}

  private final int[] exchanges;
  private final int[] lowerLengths;
  private final int[] upperLengths;
  private final List<Page> lower;
  private final List<Page> upper;

  private Factors(Builder built) {
    exchanges = built.exchanges;
    lowerLengths = built.lower.lengths;
    upperLengths = built.upper.lengths;
    lower = built.lower.finish();
    upper = built.upper.finish();
  }

  int size() {
    return exchanges.length;
  }

  /** y ← (LU)⁻¹·y. */
  void solve(double[] y) {
    for (Page page : lower) {
      for (int k = page.from, at = 0; k < page.to; at += lowerLengths[k++]) {
        forward(page.entries, at, y, k);
      }
    }
    double newest = 0;
    for (int p = upper.size() - 1; p >= 0; p--) {
      Page page = upper.get(p);
      for (int k = page.to - 1, at = page.used; k >= page.from; k--) {
        at -= upperLengths[k];
        newest = backward(page.entries, at, y, k, newest);
        y[k] = newest;
      }
    }
  }

  /** y ← (LU)⁻ᵀ·y. */
  void solveTransposed(double[] y) {
    for (Page page : upper) {
      for (int k = page.from, at = 0; k < page.to; at += upperLengths[k++]) {
        y[k] = normal(y[k] / page.entries[at]);
        for (int j = 1; j < upperLengths[k]; j++) {
          y[k + j] -= page.entries[at + j] * y[k];
        }
      }
    }
    for (int p = lower.size() - 1; p >= 0; p--) {
      Page page = lower.get(p);
      for (int k = page.to - 1, at = page.used; k >= page.from; k--) {
        at -= lowerLengths[k];
        double sum = y[k];
        for (int i = 0; i < lowerLengths[k]; i++) {
          sum -= page.entries[at + i] * y[k + 1 + i];
        }
        y[k] = y[k + exchanges[k]];
        y[k + exchanges[k]] = normal(sum);
      }
    }
  }

  /** |L|·|U|·|x|: the size of the terms that were rounded in each equation. */
  double[] magnitudes(double[] x) {
    double[] y = new double[x.length];
    for (Page page : upper) {
      for (int k = page.from, at = 0; k < page.to; at += upperLengths[k++]) {
        for (int j = 0; j < upperLengths[k]; j++) {
          y[k] += Math.abs(page.entries[at + j] * x[k + j]);
        }
      }
    }
    for (int p = lower.size() - 1; p >= 0; p--) {
      Page page = lower.get(p);
      for (int k = page.to - 1, at = page.used; k >= page.from; k--) {
        at -= lowerLengths[k];
        double own = y[k];
        for (int i = 0; i < lowerLengths[k]; i++) {
          y[k + 1 + i] += Math.abs(page.entries[at + i]) * own;
        }
        y[k] = y[k + exchanges[k]];
        y[k + exchanges[k]] = own;
      }
    }
    return y;
  }

  private void forward(double[] entries, int at, double[] y, int k) {
    int pivot = k + exchanges[k];
    double known = normal(y[pivot]);
    y[pivot] = y[k];
    y[k] = known;
    for (int i = 0, length = lowerLengths[k]; i < length; i++) {
      y[k + 1 + i] = Fma.of(entries[at + i], -known, y[k + 1 + i]);
    }
  }

  /** The unknown k + 1 comes last, so that the processor can start on a row before it is known. */
  private double backward(double[] entries, int at, double[] y, int k, double newest) {
    double inverse = 1 / entries[at];
    double odd = -y[k];
    double even = 0;
    int j = upperLengths[k] - 1;
    for (; j > 2; j -= 2) {
      odd += entries[at + j] * y[k + j];
      even += entries[at + j - 1] * y[k + j - 1];
    }
    double sum = j == 2 ? Fma.of(entries[at + 2], y[k + 2], odd + even) : odd + even;
    return normal((j == 0 ? sum : Fma.of(entries[at + 1], newest, sum)) * -inverse);
  }

  /** A tail that decays would stay at the smallest subnormal number, and those are slow. */
  private static double normal(double x) {
    return Math.abs(x) < Double.MIN_NORMAL ? 0 : x;
  }

  /** Takes a column and a row for each unknown in turn. */
  static final class Builder {
    private final int[] exchanges;
    private final Pages lower;
    private final Pages upper;

    Builder(int size, int longest) {
      exchanges = new int[size];
      lower = new Pages(size, longest);
      upper = new Pages(size, longest);
    }

    /** The multipliers below the diagonal, after the line {@code exchange} below was moved up. */
    void addColumn(int exchange, double[] column, int from, int to) {
      exchanges[lower.count] = exchange;
      lower.add(column, from, to);
    }

    /** A row from its diagonal on. */
    void addRow(double[] row, int from, int to) {
      upper.add(row, from, to);
    }

    Factors build() {
      return new Factors(this);
    }
  }

  /** How much room the factors take is known only at the end. */
  private static final class Pages {
    private static final int ENTRIES = 1 << 17;

    private final List<Page> full = new ArrayList<>();
    private final int[] lengths;
    private double[] entries;
    private int from;
    private int count;
    private int used;

    Pages(int size, int longest) {
      lengths = new int[size];
      entries = new double[(int) Math.min((long) size * longest, Math.max(ENTRIES, 16L * longest))];
    }

    void add(double[] source, int start, int end) {
      int length = end - start;
      if (used + length > entries.length) {
        full.add(new Page(from, count, entries, used));
        entries = new double[entries.length];
        from = count;
        used = 0;
      }
      System.arraycopy(source, start, entries, used, length);
      used += length;
      lengths[count++] = length;
    }

    List<Page> finish() {
      full.add(new Page(from, count, Arrays.copyOf(entries, used), used));
      return full;
    }
  }
}
