package telegraph.internal.krylov;

import java.util.function.BinaryOperator;
import java.util.function.DoubleConsumer;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.bandlu.BlockLu;
import telegraph.internal.bandlu.EliminationOrder;

/**
 * The increment E of a step, applied so that the result can be multiplied by millions of steps. A
 * line's entries for ρ nearly cancel, so they act on the differences from the cell's own ρ.
 */
public final class BandStep implements LinearStep {
  /** The change in ρ, relative to its size, that counts as none. */
  public static final double TOLERANCE = 1e-12;

  private final BandMatrix matrix;
  private final BlockRow[] rows;
  private final int block;
  private final int fieldSize;
  private final int longest;
  private double largestEntry;

  /** What each line makes of ρ = 1. */
  private final double[][] sums;

  /**
   * @param fieldSize the unknowns of one field in a cell
   */
  public BandStep(BandMatrix matrix, int fieldSize) {
    this.matrix = matrix;
    this.fieldSize = fieldSize;
    block = matrix.height();
    longest = (2 * matrix.reach() + 1) * block;
    rows = new BlockRow[matrix.cells()];
    sums = new double[rows.length][];
    for (int cell = 0; cell < rows.length; cell++) {
      rows[cell] = matrix.row(cell);
      sums[cell] = cell > 0 && rows[cell] == rows[cell - 1] ? sums[cell - 1] : sums(rows[cell]);
    }
  }

  @Override
  public int block() {
    return block;
  }

  @Override
  public int fieldSize() {
    return fieldSize;
  }

  @Override
  public int size() {
    return rows.length * block;
  }

  @Override
  public double[] apply(double[] x) {
    double[] y = new double[x.length];
    double[] window = new double[longest];
    for (int cell = 0; cell < rows.length; cell++) {
      applyRow(cell, x, window, y);
    }
    return y;
  }

  @Override
  public double roundOff() {
    return Math.ulp(1.0) * largestEntry;
  }

  @Override
  public double tolerance(long steps) {
    return TOLERANCE;
  }

  @Override
  public BinaryOperator<double[]> resolvent(double gamma, DoubleConsumer progress) {
    return new Resolvent(matrix, this::apply, gamma, progress)::solve;
  }

  /**
   * The usual cost of a Krylov space, in multiply-adds of the vector kernel, for an E of this
   * shape.
   */
  public static double cost(long cells, int block, int reach, boolean ring) {
    double beside = block * (EliminationOrder.width(cells, reach, ring) + 0.5);
    double line = block * (2.0 * reach + 1);
    double factoring = 5 * beside * beside + 150 * beside;
    double vector = 12 * (4 * beside + line + 4 * Krylov.USUAL_VECTORS);
    return 2e9
        + (double) cells * block * (factoring + Krylov.USUAL_VECTORS * vector + 15 * 12 * line);
  }

  /** The most heap that a Krylov space takes, beside E. */
  public static double bytes(long cells, int block, int reach, boolean ring) {
    return BlockLu.bytes(cells, block, reach, ring)
        + (double) Double.BYTES * cells * block * (Krylov.MOST_VECTORS + 16);
  }

  private void applyRow(int cell, double[] x, double[] window, double[] y) {
    BlockRow row = rows[cell];
    double level = x[cell * block];
    int from = Math.floorMod(cell + row.first(), rows.length) * block;
    for (int at = 0, length = row.lines()[0].length; at < length; at += block) {
      for (int j = 0; j < block; j++) {
        window[at + j] = j < fieldSize ? x[from + j] - level : x[from + j];
      }
      from = from + block == x.length ? 0 : from + block;
    }
    for (int i = 0; i < block; i++) {
      y[cell * block + i] = dot(row.lines()[i], window) + sums[cell][i] * level;
    }
  }

  /** In two sums, so that one need not wait for the other. */
  private static double dot(double[] line, double[] window) {
    double even = 0;
    double odd = 0;
    int j = 0;
    for (; j < line.length - 1; j += 2) {
      even += line[j] * window[j];
      odd += line[j + 1] * window[j + 1];
    }
    return j < line.length ? even + odd + line[j] * window[j] : even + odd;
  }

  /** Compensated sums; notes the largest entry on the way. */
  private double[] sums(BlockRow row) {
    double[] sums = new double[block];
    for (int i = 0; i < block; i++) {
      double[] line = row.lines()[i];
      double sum = 0;
      double lost = 0;
      for (int at = 0; at < line.length; at += block) {
        for (int j = at; j < at + fieldSize; j++) {
          double total = sum + line[j];
          double taken = total - sum;
          lost += (sum - (total - taken)) + (line[j] - taken);
          sum = total;
          largestEntry = Math.max(largestEntry, Math.abs(line[j]));
        }
      }
      sums[i] = sum + lost;
    }
    return sums;
  }
}
