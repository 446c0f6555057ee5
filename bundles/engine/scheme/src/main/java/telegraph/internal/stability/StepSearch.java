package telegraph.internal.stability;

import java.util.function.DoublePredicate;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import telegraph.api.RunException;
import telegraph.internal.linalg.Eigenvalues;
import telegraph.internal.linalg.Vectors;

/** Looks for the longest step under which nothing grows. */
public final class StepSearch {
  /** Growth by this much a step stays below a factor of e within the limit of 1e10 steps. */
  public static final double TOLERATED = 1e-10;

  private StepSearch() {}

  /**
   * Whether |1 + λ| ≤ 1 for the eigenvalues λ of an increment.
   *
   * @param ignored leaves out the eigenvalues below this share of the largest
   */
  public static boolean noEigenvalueGrows(DMatrixRMaj increment, double ignored) {
    if (!Double.isFinite(Vectors.maxAbs(increment.data))) {
      return false;
    }
    double largest = 0;
    double largestGrowing = -1;
    for (Complex_F64 value : Eigenvalues.of(increment)) {
      largest = Math.max(largest, value.getMagnitude());
      if (Math.hypot(1 + value.real, value.imaginary) > 1 + TOLERATED) {
        largestGrowing = Math.max(largestGrowing, value.getMagnitude());
      }
    }
    return largestGrowing < ignored * largest;
  }

  /** Bisects, to a relative tolerance, for the largest stable step below an unstable one. */
  public static double largestBelow(double unstable, double tolerance, DoublePredicate isStable) {
    double high = unstable;
    double low = high / (1 + 4 * tolerance);
    for (double stride = 2; !isStable.test(low); stride = Math.min(stride * stride, 256)) {
      high = low;
      low /= stride;
      if (low < Double.MIN_NORMAL) {
        throw new RunException("no step is stable for this scheme; give dt to run it anyway");
      }
    }
    while (high > low * (1 + tolerance)) {
      double middle = Math.sqrt(low) * Math.sqrt(high);
      if (isStable.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
