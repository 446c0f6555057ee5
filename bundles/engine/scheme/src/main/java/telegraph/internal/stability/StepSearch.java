package telegraph.internal.stability;

import java.util.function.DoublePredicate;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import telegraph.api.RunException;
import telegraph.internal.linalg.Eigenvalues;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.stepper.Passes;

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

  /**
   * Whether the noise that some passes hold is not much larger after twice so many steps than after
   * once.
   */
  public static boolean staysSmall(Passes noise, int size, int steps) {
    int glance = steps / 10;
    double start = Vectors.maxAbs(after(noise, size, glance));
    if (!(Vectors.maxAbs(after(noise, size, glance)) <= 1e6 * start)) {
      return false;
    }
    double[] first = after(noise, size, steps - 2 * glance);
    double[] second = after(noise, size, steps);
    return Double.isFinite(Vectors.dot(second, second))
        && Vectors.dot(second, second) <= 8 * Vectors.dot(first, first);
  }

  /** Whether noise comes to rest within so many steps. Then no eigenvalue grows, however slowly. */
  public static boolean settles(Passes noise, int size, long steps, Runnable checkpoint) {
    int round = 1001; // odd, or a mode that flips its sign would seem at rest
    double[] before = after(noise, size, 0);
    double start = Vectors.maxAbs(before);
    double[] lastChange = new double[size];
    for (long done = 0; done < steps; done += round) {
      checkpoint.run();
      double[] now = after(noise, size, round);
      double[] change = now.clone();
      Vectors.addTo(change, -1, before);
      // The slowest mode need not be waited for, once it is seen to decay on its own.
      double decay =
          Math.max(
              0,
              Math.min(
                  0.95,
                  Vectors.dot(change, lastChange)
                      / Math.max(Double.MIN_NORMAL, Vectors.dot(lastChange, lastChange))));
      double[] rest = change.clone();
      Vectors.addTo(rest, -decay, lastChange);
      if (Vectors.maxAbs(rest) <= (1 - decay) * TOLERATED * round * start / Math.sqrt(size)) {
        return true;
      }
      lastChange = change;
      before = now;
    }
    return false;
  }

  private static double[] after(Passes passes, int size, int steps) {
    for (int step = 0; step < steps; step++) {
      passes.pass();
    }
    double[] state = new double[size];
    passes.store(state);
    return state;
  }
}
