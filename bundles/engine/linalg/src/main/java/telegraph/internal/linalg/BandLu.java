package telegraph.internal.linalg;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.decomposition.lu.LuUpLooking_DSCC;
import org.ejml.sparse.csc.linsol.lu.LinearSolverLu_DSCC;

/**
 * EJML's sparse LU of a periodic band, in time and memory proportional to its length.
 *
 * <p>Numbering the cells 0, n−1, 1, n−2, … turns the ring into a plain band of twice the width,
 * where partial pivoting causes no fill outside it.
 */
public final class BandLu {
  /** The coupling of the ring's two halves decays without end; subnormal numbers are slow. */
  private static final double NEGLIGIBLE = 1e-250;

  private final int cells;
  private final int block;
  private final double[] rowScale;
  private final LinearSolverLu_DSCC solver;

  public BandLu(BandMatrix matrix) {
    cells = matrix.cells();
    block = matrix.height();
    rowScale = new double[cells * block];
    LuUpLooking_DSCC factors = new LuUpLooking_DSCC(null);
    solver = new LinearSolverLu_DSCC(factors);
    if (!solver.setA(CommonOps_DSCC.transpose(scaledRows(matrix.folded()), null, null))) {
      throw new ArithmeticException("the implicit system is singular");
    }
    for (DMatrixSparseCSC factor : List.of(factors.getL(), factors.getU())) {
      factor.shrinkArrays();
      double[] entries = factor.nz_values;
      Arrays.setAll(entries, i -> Math.abs(entries[i]) < NEGLIGIBLE ? 0 : entries[i]);
    }
  }

  /** One at a time, since the solver keeps work arrays. */
  public synchronized double[] solve(double[] rightHandSide) {
    double[] scaled = new double[rightHandSide.length];
    for (int cell = 0; cell < cells; cell++) {
      for (int i = 0, at = position(cell) * block; i < block; i++, at++) {
        scaled[at] = rowScale[at] * rightHandSide[cell * block + i];
      }
    }
    DMatrixRMaj x = new DMatrixRMaj(scaled.length, 1);
    solver.solve(DMatrixRMaj.wrap(scaled.length, 1, scaled), x);
    double[] solution = new double[scaled.length];
    for (int cell = 0; cell < cells; cell++) {
      System.arraycopy(x.data, position(cell) * block, solution, cell * block, block);
    }
    return solution;
  }

  private int position(int cell) {
    return 2 * cell < cells ? 2 * cell : 2 * (cells - 1 - cell) + 1;
  }

  /**
   * The renumbered rows, as the columns of a sparse matrix. Scaling each to size one takes the
   * factor 1/ε² out of the rows of g.
   */
  private DMatrixSparseCSC scaledRows(BandMatrix matrix) {
    int size = rowScale.length;
    DMatrixSparseCSC rows = new DMatrixSparseCSC(size, size, size);
    for (int index = 0; index < size; index++) {
      int position = index / block;
      int cell = position % 2 == 0 ? position / 2 : cells - 1 - position / 2;
      BlockRow source = matrix.row(cell);
      double[] line = source.lines()[index % block];
      rowScale[index] = Math.scalb(1.0, -Math.getExponent(Vectors.maxAbs(line)));
      if (rows.nz_length + line.length > rows.nz_values.length) {
        rows.growMaxLength(Math.multiplyExact(2, rows.nz_length + line.length), true);
      }
      for (int j = 0; j < line.length; j++) {
        if (line[j] != 0) {
          int neighbour = Math.floorMod(cell + source.first() + j / block, cells);
          rows.nz_rows[rows.nz_length] = position(neighbour) * block + j % block;
          rows.nz_values[rows.nz_length++] = rowScale[index] * line[j];
        }
      }
      rows.col_idx[index + 1] = rows.nz_length;
    }
    return rows;
  }
}
