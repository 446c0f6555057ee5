package telegraph.internal.bandlu;

import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.linalg.Factorization;

/**
 * The LU factors of a block-banded matrix, in time and memory proportional to its length. Pivots
 * are sought across the cells, so a diagonal block may be singular. Threads may share the factors.
 *
 * <p>Each way to factor tells {@code progress} the share done, often, and stops if that throws.
 */
public final class BlockLu implements Factorization {
  private final EliminationOrder band;
  private final double[] rowScale;
  private final Factors factors;

  public BlockLu(EliminationOrder band, IntFunction<BlockRow> rows, DoubleConsumer progress) {
    this.band = band;
    ScaledRows scaled = new ScaledRows(band, rows);
    factors = new Elimination(scaled).run(progress);
    rowScale = scaled.scales();
  }

  /**
   * Asks for each row once, shortly before it is eliminated, and neither keeps nor changes it.
   *
   * @param reach no row reads a cell farther from its own
   * @param ring whether rows may reach past the ends, and wrap around
   * @throws ArithmeticException if the matrix is singular to working precision, or not finite
   */
  public static BlockLu of(
      int cells, int reach, boolean ring, IntFunction<BlockRow> rows, DoubleConsumer progress) {
    return new BlockLu(new EliminationOrder(cells, reach, ring), rows, progress).checked();
  }

  /** The same for a matrix that is held whole. */
  public static BlockLu of(BandMatrix matrix, DoubleConsumer progress) {
    return evenIfNearlySingular(matrix, progress).checked();
  }

  /** Refuses only a pivot of exactly zero: for measuring how ill-conditioned a matrix is. */
  public static BlockLu evenIfNearlySingular(BandMatrix matrix, DoubleConsumer progress) {
    return new BlockLu(EliminationOrder.of(matrix), matrix::row, progress);
  }

  /**
   * The heap for factoring and solving, if rows are as full as their reach allows and every pivot
   * comes from the farthest cell. Zeros and near pivots often save half of it.
   */
  public static double bytes(long cells, int block, int reach, boolean ring) {
    double beside = (double) block * EliminationOrder.width(cells, reach, ring);
    double front = (beside + block) * 2 * (2 * beside + block);
    return Double.BYTES * ((double) cells * block * (3 * beside + block + 7) + front);
  }

  @Override
  public String name() {
    return "band-lu";
  }

  @Override
  public double[] solve(double[] b) {
    if (b.length != rowScale.length) {
      throw new IllegalArgumentException(
          "expected " + rowScale.length + " values, not " + b.length);
    }
    int block = b.length / band.cells();
    double[] y = new double[b.length];
    for (int cell = 0; cell < band.cells(); cell++) {
      for (int i = 0, at = band.position(cell) * block; i < block; i++) {
        y[at + i] = rowScale[at + i] * b[cell * block + i];
      }
    }
    factors.solve(y);
    if (!band.ring()) {
      return y;
    }
    double[] x = new double[b.length];
    for (int cell = 0; cell < band.cells(); cell++) {
      System.arraycopy(y, band.position(cell) * block, x, cell * block, block);
    }
    return x;
  }

  private BlockLu checked() {
    if (Singularity.isWithinRoundOff(factors)) {
      throw new ArithmeticException("the system is singular to working precision");
    }
    return this;
  }
}
