package telegraph.internal.linalg;

import java.util.Arrays;

/**
 * Gaussian elimination of a periodic band, in time and memory proportional to its length.
 *
 * <p>Numbering the cells 0, n−1, 1, n−2, … turns the ring into a plain band of twice the width,
 * where partial pivoting causes no fill outside it. EJML's sparse LU is not used because it clears
 * a work array of full length for each column, which takes quadratic time.
 */
public final class BandLu {
  /** The coupling of the ring's two halves decays without end; subnormal numbers are slow. */
  private static final double NEGLIGIBLE = 1e-250;

  private final int cells;
  private final int block;
  private final double[] rowScale;
  private final int[] pivots;
  private final double[][] lower;
  private final double[][] upper;

  /** A row under elimination, stored in a ring of columns that slides along the diagonal. */
  private static final class ActiveRow {
    private final double[] entries;
    private int end;

    ActiveRow(int capacity) {
      entries = new double[capacity];
    }
  }

  /** Factors the matrix, calling {@code checkpoint} now and then so that a user can stop it. */
  public BandLu(BandMatrix matrix, Runnable checkpoint) {
    cells = matrix.cells();
    block = matrix.height();
    int size = cells * block;
    rowScale = new double[size];
    pivots = new int[size];
    lower = new double[size][];
    upper = new double[size][];
    int halfWidth = Math.min(size, (2 * matrix.reach() + 2) * block);
    int capacity = Integer.highestOneBit(2 * halfWidth + 1) * 2;
    ActiveRow[] window = new ActiveRow[capacity];
    double[] scratch = new double[capacity];
    int loaded = 0;
    for (int k = 0; k < size; k++) {
      for (; loaded < Math.min(size, k + halfWidth + 1); loaded++) {
        window[loaded & (capacity - 1)] = load(matrix, loaded, capacity);
      }
      eliminate(k, loaded, window, scratch);
      if (k % 4096 == 0) {
        checkpoint.run();
      }
    }
  }

  public double[] solve(double[] rightHandSide) {
    double[] x = new double[rightHandSide.length];
    for (int cell = 0; cell < cells; cell++) {
      for (int i = 0, at = position(cell) * block; i < block; i++, at++) {
        x[at] = rowScale[at] * rightHandSide[cell * block + i];
      }
    }
    for (int k = 0; k < x.length; k++) {
      double value = x[pivots[k]];
      x[pivots[k]] = x[k];
      x[k] = value;
      double[] multipliers = lower[k];
      for (int i = 0; i < multipliers.length; i++) {
        x[k + 1 + i] -= multipliers[i] * value;
      }
    }
    for (int k = x.length - 1; k >= 0; k--) {
      double[] row = upper[k];
      double sum = x[k];
      for (int j = row.length - 1; j > 0; j--) {
        sum -= row[j] * x[k + j];
      }
      x[k] = sum / row[0];
    }
    double[] solution = new double[x.length];
    for (int cell = 0; cell < cells; cell++) {
      System.arraycopy(x, position(cell) * block, solution, cell * block, block);
    }
    return solution;
  }

  private int position(int cell) {
    return 2 * cell < cells ? 2 * cell : 2 * (cells - 1 - cell) + 1;
  }

  /** Scales each row to size one, which takes the factor 1/ε² out of the rows of g. */
  private ActiveRow load(BandMatrix matrix, int index, int capacity) {
    int position = index / block;
    int cell = position % 2 == 0 ? position / 2 : cells - 1 - position / 2;
    BlockRow source = matrix.row(cell);
    double[] line = source.lines()[index % block];
    rowScale[index] = Math.scalb(1.0, -Math.getExponent(Vectors.maxAbs(line)));
    ActiveRow row = new ActiveRow(capacity);
    for (int j = 0; j < line.length; j++) {
      if (line[j] != 0) {
        int neighbour = Math.floorMod(cell + source.first() + j / block, cells);
        int column = position(neighbour) * block + j % block;
        row.entries[column & (capacity - 1)] += rowScale[index] * line[j];
        row.end = Math.max(row.end, column + 1);
      }
    }
    return row;
  }

  private void eliminate(int k, int loaded, ActiveRow[] window, double[] scratch) {
    int mask = window.length - 1;
    int best = k;
    for (int i = k + 1; i < loaded; i++) {
      if (Math.abs(window[i & mask].entries[k & mask])
          > Math.abs(window[best & mask].entries[k & mask])) {
        best = i;
      }
    }
    ActiveRow pivot = window[best & mask];
    window[best & mask] = window[k & mask];
    pivots[k] = best;
    int length = 1;
    for (int j = k; j < Math.max(pivot.end, k + 1); j++) {
      double entry = pivot.entries[j & mask];
      scratch[j - k] = Math.abs(entry) < NEGLIGIBLE ? 0 : entry;
      length = scratch[j - k] == 0 ? length : j - k + 1;
    }
    double[] row = Arrays.copyOf(scratch, length);
    upper[k] = row;
    int count = 0;
    for (int i = k + 1; i < loaded; i++) {
      ActiveRow target = window[i & mask];
      double entry = target.entries[k & mask];
      double multiplier = Math.abs(entry) < NEGLIGIBLE ? 0 : entry / row[0];
      target.entries[k & mask] = 0;
      scratch[i - k - 1] = multiplier;
      if (multiplier != 0) {
        count = i - k;
        target.end = Math.max(target.end, k + length);
        for (int j = 1; j < length; j++) {
          target.entries[(k + j) & mask] -= multiplier * row[j];
        }
      }
    }
    lower[k] = Arrays.copyOf(scratch, count);
  }
}
