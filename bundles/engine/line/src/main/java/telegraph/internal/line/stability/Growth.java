package telegraph.internal.line.stability;

import java.util.function.DoublePredicate;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import telegraph.api.RunException;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.hardware.Workers;
import telegraph.internal.linalg.Eigenvalues;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.kernel.Kernel;
import telegraph.internal.line.kernel.Propagator;
import telegraph.internal.line.leap.Assembly;
import telegraph.internal.line.model.Equations;
import telegraph.internal.stages.StageFormulas;

/** Two ways to see whether a step makes something grow. The equations must be orthonormal. */
public final class Growth {
  /** Growth by this much a step stays below a factor of e within the limit of 1e10 steps. */
  public static final double TOLERATED = 1e-10;

  private Growth() {}

  /**
   * Orthonormal equations, of few cells and fields, whose stable step is about that of a scheme.
   */
  public static Equations excerpt(LineScheme scheme) {
    Equations few = new Equations(scheme.model().standIn(), scheme.equations().terms());
    return few.orthonormalExcerpt(scheme.discretization());
  }

  /** One step, with g rescaled so that its couplings to and from ρ are of one size. */
  public static BandMatrix balancedIncrement(LineScheme scheme, Equations equations, double dt) {
    BandMatrix increment =
        Assembly.of(StageFormulas.change(equations, scheme.stepping(), scheme.pair(), dt));
    int nodes = equations.nodes();
    BlockRow common = increment.common();
    double[] couplings = new double[2];
    for (int i = 0; i < common.height(); i++) {
      for (int j = 0; j < common.lines()[i].length; j++) {
        if (i < nodes != j % common.columns() < nodes) {
          couplings[i < nodes ? 0 : 1] =
              Math.max(couplings[i < nodes ? 0 : 1], Math.abs(common.lines()[i][j]));
        }
      }
    }
    double scale = Math.sqrt(couplings[0]) / Math.sqrt(couplings[1]);
    return scale > 0 && Double.isFinite(scale)
        ? increment.map(row -> withGScaled(row, nodes, scale))
        : increment;
  }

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

  /** Steps noise twice so many times: far cheaper than eigenvalues, but blind to slow growth. */
  public static boolean noiseStaysSmall(BandMatrix increment, int steps) {
    double[] state = Vectors.noise(increment.cells() * increment.height());
    double[] squares = new double[2];
    try (Workers team = new Workers(1)) {
      Propagator propagator =
          new Propagator(increment, state, Kernel.fastest(increment, 2L * steps), team);
      for (int half = 0; half < 2; half++) {
        for (int step = 0; step < steps; step++) {
          propagator.pass();
        }
        propagator.store(state);
        squares[half] = Vectors.dot(state, state);
      }
    }
    return Double.isFinite(squares[1]) && squares[1] <= 8 * squares[0];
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

  private static BlockRow withGScaled(BlockRow row, int nodes, double scale) {
    BlockRow scaled = row.scaled(1);
    for (int i = 0; i < row.height(); i++) {
      double[] line = scaled.lines()[i];
      for (int j = 0; j < line.length; j++) {
        line[j] *= (i < nodes ? 1 : scale) / (j % row.columns() < nodes ? 1 : scale);
      }
    }
    return scaled;
  }
}
