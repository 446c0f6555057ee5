package telegraph.internal.linalg;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;

/** Functions of a matrix that couples cells only within small groups, such as a norm matrix. */
public final class BlockDiagonal {
  /** Beyond this the inverse is no longer usefully banded. */
  private static final int LARGEST_GROUP = 64;

  private BlockDiagonal() {}

  public static BandMatrix inverse(BandMatrix matrix) {
    return map(
        matrix,
        group -> {
          var solver = LinearSolverFactory_DDRM.lu(group.numRows);
          DMatrixRMaj inverse = group.createLike();
          solver.setA(group);
          solver.invert(inverse);
          if (MatrixFeatures_DDRM.hasUncountable(inverse)) {
            throw new IllegalArgumentException("the matrix is singular");
          }
          return inverse;
        });
  }

  /** The upper triangular R with RᵀR = matrix, so that ‖u‖ in that norm is the length of R·u. */
  public static BandMatrix cholesky(BandMatrix matrix) {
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

  private static BandMatrix map(BandMatrix matrix, UnaryOperator<DMatrixRMaj> function) {
    int cells = matrix.cells();
    int size = matrix.height();
    if (matrix.common().trimmed().reach() > 0) {
      throw tooWide();
    }
    BitSet joinedToNext = new BitSet();
    for (int cell : matrix.exceptions()) {
      BlockRow row = matrix.row(cell).trimmed();
      for (int d = Math.min(0, row.first()); d < Math.max(0, row.last()); d++) {
        joinedToNext.set(Math.floorMod(cell + d, cells));
      }
    }
    SortedMap<Integer, BlockRow> rows = new TreeMap<>();
    for (int cell : matrix.exceptions()) {
      if (rows.containsKey(cell)) {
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
        rows.put(Math.floorMod(from + k, cells), blockRow(image, k, size));
      }
    }
    DMatrixRMaj common = function.apply(BandMatrix.uniform(1, matrix.common()).toDense());
    return BandMatrix.of(cells, blockRow(common, 0, size), rows);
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
