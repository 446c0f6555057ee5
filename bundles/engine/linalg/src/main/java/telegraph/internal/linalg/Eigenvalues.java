package telegraph.internal.linalg;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.WatchedDoubleStepQRDecomposition_DDRM;
import telegraph.internal.band.BlockRow;

/** All eigenvalues of a small dense matrix. */
public final class Eigenvalues {
  private static final int ATTEMPTS = 4;

  private Eigenvalues() {}

  public static List<Complex_F64> of(DMatrixRMaj matrix) {
    double scale = Math.max(Double.MIN_NORMAL, Vectors.maxAbs(matrix.data));
    double[] noise = Vectors.noise(matrix.data.length + ATTEMPTS);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      // QR can stall on the exact symmetries of a uniform mesh; noise at round-off breaks them.
      DMatrixRMaj unit = matrix.createLike();
      for (int i = 0; i < unit.data.length; i++) {
        unit.data[i] = matrix.data[i] / scale + attempt * 1e-15 * noise[i + attempt];
      }
      var qr = new WatchedDoubleStepQRDecomposition_DDRM(false);
      if (qr.decompose(unit)) {
        List<Complex_F64> values = new ArrayList<>();
        for (int i = 0; i < matrix.numRows; i++) {
          Complex_F64 value = qr.getEigenvalue(i);
          values.add(new Complex_F64(scale * value.real, scale * value.imaginary));
        }
        return values;
      }
    }
    throw new ArithmeticException("the eigenvalue iteration did not converge");
  }

  /**
   * What a uniform matrix does to waves of phase θ per cell: Σ Aₖ·exp(ikθ), written as the real
   * matrix [Re −Im; Im Re].
   */
  public static DMatrixRMaj symbol(BlockRow row, double theta) {
    int size = row.height();
    DMatrixRMaj symbol = new DMatrixRMaj(2 * size, 2 * size);
    for (int offset = row.first(); offset <= row.last(); offset++) {
      double cos = Math.cos(offset * theta);
      double sin = Math.sin(offset * theta);
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          double entry = row.get(i, offset, j);
          symbol.add(i, j, cos * entry);
          symbol.add(i, size + j, -sin * entry);
          symbol.add(size + i, j, sin * entry);
          symbol.add(size + i, size + j, cos * entry);
        }
      }
    }
    return symbol;
  }
}
