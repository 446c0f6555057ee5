package telegraph.internal.sparse;

import java.util.Arrays;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.band.CellSets;

/**
 * A square matrix of dense square blocks. A vertex is the index of a block row or block column.
 * Rows may share their entries, and nobody writes to them.
 *
 * @param block the order of a block
 * @param columns for each row, the vertices at which it has a block, ascending
 * @param entries for each row, those blocks one after another, each line by line
 */
public record SparseMatrix(int block, int[][] columns, double[][] entries) {
  /** Entries that differ by this share of their diagonals differ by the round-off of assembly. */
  private static final double SAME = 1e-12;

  public int vertices() {
    return columns.length;
  }

  public int size() {
    return Math.multiplyExact(vertices(), block);
  }

  public double[] apply(double[] x) {
    double[] y = new double[x.length];
    for (int row = 0; row < vertices(); row++) {
      double[] own = entries[row];
      int at = 0;
      for (int column : columns[row]) {
        for (int i = row * block; i < (row + 1) * block; i++) {
          double sum = y[i];
          for (int j = column * block; j < (column + 1) * block; j++) {
            sum += own[at++] * x[j];
          }
          y[i] = sum;
        }
      }
    }
    return y;
  }

  /** y += Aᵀ·x. */
  public void addTransposed(double[] x, double[] y) {
    for (int row = 0; row < vertices(); row++) {
      double[] own = entries[row];
      int at = 0;
      for (int column : columns[row]) {
        for (int i = row * block; i < (row + 1) * block; i++) {
          double factor = x[i];
          for (int j = column * block; j < (column + 1) * block; j++) {
            y[j] += own[at++] * factor;
          }
        }
      }
    }
  }

  /** With all between the first and the last block of a row, for small matrices. */
  public BandMatrix toBand() {
    return BandMatrix.of(
        vertices(),
        BlockRow.zero(block, block),
        CellSets.range(0, vertices()),
        row -> {
          int[] own = columns[row];
          BlockRow band = BlockRow.blank(block, block, own[0] - row, own[own.length - 1] - row);
          for (int at = 0; at < entries[row].length; at += block) {
            System.arraycopy(
                entries[row],
                at,
                band.lines()[at / block % block],
                (own[at / (block * block)] - own[0]) * block,
                block);
          }
          return band;
        });
  }

  /** Where a block starts in the entries of its row; negative if there is none. */
  int find(int row, int column) {
    return Math.max(-1, Arrays.binarySearch(columns[row], column)) * block * block;
  }

  /** Up to round-off beside its diagonal, which must have one sign. */
  boolean isSymmetric() {
    double[] roots = new double[size()];
    double sign = 0;
    for (int k = 0; k < roots.length; k++) {
      int at = find(k / block, k / block);
      double diagonal = at < 0 ? 0 : entries[k / block][at + k % block * (block + 1)];
      sign = k == 0 ? Math.signum(diagonal) : sign;
      if (!(sign * diagonal > 0)) {
        return false;
      }
      roots[k] = Math.sqrt(sign * diagonal);
    }
    for (int row = 0; row < vertices(); row++) {
      if (!equalsItsColumn(row, roots)) {
        return false;
      }
    }
    return true;
  }

  /**
   * For each line, the power of two that brings it to size one. That takes factors like 1/ε² and
   * 1/α out of the choice of pivots.
   */
  double[] lineScales() {
    double[] scales = new double[size()];
    for (int line = 0; line < scales.length; line++) {
      double[] row = entries[line / block];
      int exponent = Double.MIN_EXPONENT;
      for (int at = line % block * block; at < row.length; at += block * block) {
        for (int j = 0; j < block; j++) {
          exponent = Math.max(exponent, Math.getExponent(row[at + j]));
        }
      }
      if (exponent > Double.MAX_EXPONENT) {
        throw new ArithmeticException("the system has an entry that is NaN or infinite");
      }
      scales[line] = Math.scalb(1.0, -exponent);
    }
    return scales;
  }

  private boolean equalsItsColumn(int row, double[] roots) {
    int at = 0;
    for (int column : columns[row]) {
      int mirror = find(column, row);
      for (int i = 0; i < block; i++) {
        double allowed = SAME * roots[row * block + i];
        for (int j = 0; j < block; j++) {
          double other = mirror < 0 ? 0 : entries[column][mirror + j * block + i];
          if (!(Math.abs(entries[row][at++] - other) <= allowed * roots[column * block + j])) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
