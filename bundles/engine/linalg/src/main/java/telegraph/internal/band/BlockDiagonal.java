package telegraph.internal.band;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;

/** Functions of a matrix that couples cells only within small groups, such as a norm matrix. */
final class BlockDiagonal {
  /** Beyond this the inverse is no longer usefully banded. */
  private static final int LARGEST_GROUP = 64;

  /** A singular matrix whose entries were rounded has about 1e16, and at least this. */
  static final double SINGULAR = 2e14;

  private BlockDiagonal() {}

  static BlockRows cholesky(BlockRows matrix) {
    return map(
        matrix,
        group -> {
          var cholesky = new CholeskyDecompositionInner_DDRM(false);
          if (!cholesky.decompose(group)) {
            throw new IllegalArgumentException("the matrix is not positive definite");
          }
          return cholesky.getT(null);
        });
  }

  static BlockRows inverse(BlockRows matrix, double worstCondition) {
    return map(
        matrix,
        group -> {
          DMatrixRMaj inverse = invert(group);
          // The trace of |A⁻¹|·|A| is a condition number that no scaling of rows or columns
          // changes.
          double condition = 0;
          for (int i = 0; i < group.numRows; i++) {
            for (int j = 0; j < group.numRows; j++) {
              condition += Math.abs(inverse.get(i, j) * group.get(j, i));
            }
          }
          if (!(condition < worstCondition)) {
            throw new IllegalArgumentException("the matrix is singular");
          }
          return inverse;
        });
  }

  private static DMatrixRMaj invert(DMatrixRMaj group) {
    DMatrixRMaj inverse = group.createLike();
    boolean diagonal = true;
    for (int i = 0; i < group.numRows; i++) {
      inverse.set(i, i, 1 / group.get(i, i));
      for (int j = 0; j < group.numRows; j++) {
        diagonal &= i == j || group.get(i, j) == 0;
      }
    }
    if (!diagonal) {
      var solver = LinearSolverFactory_DDRM.lu(group.numRows);
      solver.setA(group.copy());
      solver.invert(inverse);
    }
    return inverse;
  }

  private static BlockRows map(BlockRows matrix, UnaryOperator<DMatrixRMaj> function) {
    int cells = matrix.cells();
    BitSet joinedToNext = joinedToNext(matrix);
    Map<Integer, BlockRow> grouped = new HashMap<>();
    BitSet starts = new BitSet();
    for (int cell = joinedToNext.nextSetBit(0);
        cell >= 0;
        cell = joinedToNext.nextSetBit(cell + 1)) {
      if (grouped.containsKey(cell)) {
        continue;
      }
      int from = cell;
      while (cell - from < cells && joinedToNext.get(Math.floorMod(from - 1, cells))) {
        from--;
      }
      int count = 1;
      while (count < cells && joinedToNext.get(Math.floorMod(from + count - 1, cells))) {
        count++;
      }
      if (count > LARGEST_GROUP) {
        throw tooWide();
      }
      DMatrixRMaj image = function.apply(matrix.toDense(from, count));
      for (int k = 0; k < count; k++) {
        grouped.put(Math.floorMod(from + k, cells), blockRow(image, k, matrix.height()));
        starts.set(Math.floorMod(from + k, cells));
      }
      starts.set(Math.floorMod(from + count, cells));
    }
    BlockRow common = alone(matrix.common(), function);
    return new BlockRows(
        cells,
        common,
        CellSets.union(matrix.starts(), CellSets.of(starts)),
        cell -> {
          BlockRow row = grouped.get(cell);
          return row != null
              ? row
              : matrix.row(cell) == matrix.common() ? common : alone(matrix.row(cell), function);
        });
  }

  private static BitSet joinedToNext(BlockRows matrix) {
    if (matrix.common().trimmed().reach() > 0) {
      throw tooWide();
    }
    BitSet joined = new BitSet();
    for (int start : matrix.starts()) {
      BlockRow row = matrix.row(start).trimmed();
      int end = row.reach() == 0 ? start : Math.min(matrix.cells(), start + matrix.sameFor(start));
      for (int cell = start; cell < end; cell++) {
        for (int d = Math.min(0, row.first()); d < Math.max(0, row.last()); d++) {
          joined.set(Math.floorMod(cell + d, matrix.cells()));
        }
      }
    }
    return joined;
  }

  private static BlockRow alone(BlockRow row, UnaryOperator<DMatrixRMaj> function) {
    return blockRow(function.apply(BlockRows.repeating(1, row).toDense()), 0, row.height());
  }

  private static BlockRow blockRow(DMatrixRMaj group, int member, int size) {
    double[][] lines = new double[size][];
    for (int i = 0; i < size; i++) {
      int start = (member * size + i) * group.numCols;
      lines[i] = Arrays.copyOfRange(group.data, start, start + group.numCols);
    }
    return new BlockRow(-member, size, lines).trimmed();
  }

  private static IllegalArgumentException tooWide() {
    return new IllegalArgumentException(
        "the matrix couples more than " + LARGEST_GROUP + " cells in a row");
  }
}
