package telegraph.internal.conduction.forms;

import java.util.Arrays;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.operator.Blocks;
import telegraph.internal.plane.operator.Coefficient;
import telegraph.internal.sparse.SparseMatrix;

/** A sparse matrix of blocks, while it is being summed. */
final class Couplings {
  private static final int[] NO_COLUMNS = {};

  private final int modes;
  private final int[] counts;
  private final int[][] columns;
  private final double[][][] blocks;

  Couplings(int rows, int modes) {
    this.modes = modes;
    counts = new int[rows];
    columns = new int[rows][];
    blocks = new double[rows][][];
    Arrays.fill(columns, NO_COLUMNS);
    Arrays.fill(blocks, new double[0][]);
  }

  int count(int row) {
    return counts[row];
  }

  /** Those of a row ascend. */
  int column(int row, int k) {
    return columns[row][k];
  }

  double[] blockAt(int row, int k) {
    return blocks[row][k];
  }

  /** The block at a place, to be added to. */
  double[] block(int row, int column) {
    int count = counts[row];
    int k = Arrays.binarySearch(columns[row], 0, count, column);
    if (k < 0) {
      k = ~k;
      if (count == columns[row].length) {
        columns[row] = Arrays.copyOf(columns[row], 2 * count + 4);
        blocks[row] = Arrays.copyOf(blocks[row], 2 * count + 4);
      }
      System.arraycopy(columns[row], k, columns[row], k + 1, count - k);
      System.arraycopy(blocks[row], k, blocks[row], k + 1, count - k);
      columns[row][k] = column;
      blocks[row][k] = new double[modes * modes];
      counts[row]++;
    }
    return blocks[row][k];
  }

  void add(int row, int column, double factor, double[] values, int start) {
    double[] block = block(row, column);
    for (int i = 0; i < block.length; i++) {
      block[i] += factor * values[start + i];
    }
  }

  void add(int rows, double factor, Coefficient form) {
    for (int row = 0; row < rows; row++) {
      int own = row;
      form.forEachBlock(row, (column, values, start) -> add(own, column, factor, values, start));
    }
  }

  /** Adds Σ weight·u·w over some points, with w in the rows. */
  void add(double[] weights, Sampled u, Sampled w) {
    for (int a = Vectors.maxAbs(weights) == 0 ? w.sites().length : 0; a < w.sites().length; a++) {
      for (int b = 0; b < u.sites().length; b++) {
        Blocks.addOuters(block(w.sites()[a], u.sites()[b]), weights, w.values()[a], u.values()[b]);
      }
    }
  }

  /** Adds the lower half of Gᵀ·k·G. */
  void addLower(SparseMatrix g, Coefficient k) {
    int size = modes * modes;
    for (int row = 0; row < g.vertices(); row++) {
      int[] tests = g.columns()[row];
      double[] left = g.entries()[row];
      k.forEachBlock(
          row,
          (other, weight, start) -> {
            int[] trials = g.columns()[other];
            // Whole lines of k·G, as long loops are the ones that the compiler vectorises.
            double[][] lines = new double[modes][trials.length * modes];
            for (int i = 0; i < size; i++) {
              addLine(lines[i / modes], weight[start + i], g.entries()[other], i % modes);
            }
            double[] sum = new double[trials.length * modes];
            double[][] targets = new double[trials.length][];
            for (int a = 0, count = 0; a < tests.length; a++) {
              while (count < trials.length && trials[count] <= tests[a]) {
                count++;
              }
              for (int b = 0; b < count; b++) {
                targets[b] = block(tests[a], trials[b]);
              }
              for (int i = 0; i < modes; i++) {
                combine(left, a * size + i, lines, sum, count * modes);
                scatter(sum, targets, count, i * modes);
              }
            }
          });
    }
  }

  /** line += factor times one line of a row of blocks. */
  private void addLine(double[] line, double factor, double[] row, int index) {
    for (int to = 0; to < line.length && factor != 0; to += modes) {
      for (int j = 0, from = (to + index) * modes; j < modes; j++) {
        line[to + j] += factor * row[from + j];
      }
    }
  }

  /** sum = the lines, weighted by a column of a block. */
  private void combine(double[] block, int at, double[][] lines, double[] sum, int length) {
    Arrays.fill(sum, 0, length, 0);
    int j = 0;
    for (; j + 4 <= modes; j += 4, at += 4 * modes) {
      Vectors.addFour(
          sum,
          block[at],
          block[at + modes],
          block[at + 2 * modes],
          block[at + 3 * modes],
          lines,
          j,
          0,
          length);
    }
    for (; j < modes; j++, at += modes) {
      Vectors.addRange(sum, block[at], lines[j], 0, length);
    }
  }

  private void scatter(double[] line, double[][] targets, int count, int start) {
    for (int b = 0; b < count; b++) {
      double[] target = targets[b];
      for (int j = 0; j < modes; j++) {
        target[start + j] += line[b * modes + j];
      }
    }
  }

  /** Makes the upper half the mirror image of the lower one. */
  void mirror() {
    for (int row = 0; row < counts.length; row++) {
      for (int k = 0; k < counts[row] && columns[row][k] <= row; k++) {
        double[] lower = blocks[row][k];
        double[] upper = block(columns[row][k], row);
        for (int i = 0; i < modes; i++) {
          for (int j = 0; j < (upper == lower ? i : modes); j++) {
            upper[j * modes + i] = lower[i * modes + j];
          }
        }
      }
    }
  }

  /** The first so many rows, which it gives up. */
  SparseMatrix toMatrix(int rows) {
    int[][] stored = new int[rows][];
    double[][] entries = new double[rows][];
    for (int row = 0; row < rows; row++) {
      stored[row] = Arrays.copyOf(columns[row], counts[row]);
      entries[row] = new double[counts[row] * modes * modes];
      for (int k = 0; k < counts[row]; k++) {
        System.arraycopy(blocks[row][k], 0, entries[row], k * modes * modes, modes * modes);
      }
      clear(row);
    }
    return new SparseMatrix(modes, stored, entries);
  }

  void clear(int row) {
    counts[row] = 0;
    columns[row] = NO_COLUMNS;
    blocks[row] = new double[0][];
  }
}
