package telegraph.internal.linalg;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQrAlgorithm_DDRM;
import telegraph.internal.band.BandMatrix;

/** The ends of the spectrum of a symmetric operator, from products with vectors alone. */
public final class Lanczos {
  private static final int MOST_ITERATIONS = 4096;

  /** Both ends are approached from inside the true spectrum. */
  public record Ends(double lowest, double highest) {}

  private Lanczos() {}

  /** The largest singular value, to about the given relative tolerance. */
  public static double norm(BandMatrix matrix, double tolerance) {
    double scale = matrix.maxAbs();
    if (scale == 0) {
      return 0;
    }
    BandMatrix unit = matrix.scaled(1 / scale);
    BandMatrix transpose = unit.transpose();
    double[] start = Vectors.noise(matrix.cells() * matrix.common().columns());
    return scale * Math.sqrt(ends(x -> transpose.apply(unit.apply(x)), start, tolerance).highest());
  }

  /**
   * Iterates until half as many steps again move the highest value by less than the tolerance. Lost
   * orthogonality only repeats eigenvalues, so it is not restored.
   */
  public static Ends ends(UnaryOperator<double[]> operator, double[] start, double tolerance) {
    double[] diagonal = new double[MOST_ITERATIONS];
    double[] beside = new double[MOST_ITERATIONS];
    double[] previous = new double[start.length];
    double[] current = Vectors.scaled(1 / Math.sqrt(Vectors.dot(start, start)), start);
    double highest = Double.NaN;
    double size = 0;
    for (int k = 0, nextLook = 12; ; k++) {
      double[] next = operator.apply(current);
      Vectors.addTo(next, k == 0 ? 0 : -beside[k - 1], previous);
      diagonal[k] = Vectors.dot(next, current);
      Vectors.addTo(next, -diagonal[k], current);
      beside[k] = Math.sqrt(Vectors.dot(next, next));
      size = Math.max(size, Math.abs(diagonal[k]) + beside[k]);
      boolean exhausted = !(beside[k] > 1e-14 * size) || k + 1 == MOST_ITERATIONS;
      if (exhausted || k == nextLook) {
        Ends ends = ritzValues(diagonal, beside, k + 1);
        if (exhausted || Math.abs(ends.highest() - highest) <= tolerance * size) {
          return ends;
        }
        highest = ends.highest();
        nextLook += nextLook / 2;
      }
      previous = current;
      current = Vectors.scaled(1 / beside[k], next);
    }
  }

  private static Ends ritzValues(double[] diagonal, double[] beside, int count) {
    SymmetricQrAlgorithm_DDRM qr = new SymmetricQrAlgorithm_DDRM();
    if (!qr.process(count, Arrays.copyOf(diagonal, count), Arrays.copyOf(beside, count))) {
      throw new ArithmeticException("the Lanczos iteration did not converge");
    }
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      lowest = Math.min(lowest, qr.getEigenvalue(i));
      highest = Math.max(highest, qr.getEigenvalue(i));
    }
    return new Ends(lowest, highest);
  }
}
