package telegraph.internal.scheme;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import telegraph.api.RunException;
import telegraph.internal.linalg.BandMatrix;
import telegraph.internal.linalg.BlockRow;
import telegraph.internal.linalg.Eigenvalues;
import telegraph.internal.linalg.Lanczos;
import telegraph.internal.linalg.Vectors;

/**
 * A stable step for any parts, at a cost that does not grow with the uniform part of the mesh.
 *
 * <p>On a uniform mesh the step acts on each wave alone, as a small matrix whose eigenvalues decide
 * stability exactly. The cuts make the operators larger by factors that Lanczos measures, and the
 * waves are tested again with operators enlarged by those factors.
 *
 * @param enlargement how many times larger the cuts make the operators
 */
public record StableStep(double dt, double enlargement) {
  /** Growth by this much a step stays below a factor of e within the limit of 1e10 steps. */
  public static final double TOLERATED_GROWTH = 1e-10;

  /**
   * The modes at a cut are not quite enlarged waves. StableStepTest holds the margin to account.
   */
  private static final double SAFETY = 0.8;

  private static final double NORM_TOLERANCE = 0.01;
  private static final int UNIFORM_CELLS = 8;

  static StableStep of(Scheme scheme) {
    Equations actual = scheme.equations().map(scheme.discretization()::orthonormal).excerpt();
    Equations uniform = actual.map(matrix -> BandMatrix.uniform(UNIFORM_CELLS, matrix.common()));
    double frequency = derivativeNorm(uniform);
    double faster = Math.max(1, derivativeNorm(actual) / frequency);
    double damper =
        actual.physics().hasG()
            ? Math.max(1, norm(actual.dissipation()) / norm(uniform.dissipation()))
            : 1;
    Equations enlarged =
        new Equations(
            uniform.physics(),
            uniform.rho().scaled(faster),
            uniform.g().scaled(faster),
            uniform.dissipation().scaled(damper));
    double dt = upperBound(scheme, frequency * faster);
    double[] phases = phases(scheme.space().mesh().backgroundCells());
    for (Equations waves : List.of(enlarged, uniform)) {
      dt = limit(scheme, waves, phases, dt);
    }
    return new StableStep(SAFETY * dt, Math.max(faster, damper));
  }

  /** The largest growth in one step, |1 + λ| − 1, over the eigenvalues of an increment. */
  public static double growth(DMatrixRMaj increment) {
    if (!Double.isFinite(Vectors.maxAbs(increment.data))) {
      return Double.POSITIVE_INFINITY;
    }
    double growth = -1;
    for (Complex_F64 value : Eigenvalues.of(increment)) {
      growth = Math.max(growth, Math.hypot(1 + value.real, value.imaginary) - 1);
    }
    return growth;
  }

  /** Rescales g so that both couplings of ρ and g are of one size, which keeps the eigenvalues. */
  public static BandMatrix balanced(BandMatrix increment, Equations equations) {
    if (!equations.physics().hasG()) {
      return increment;
    }
    BandMatrix rho = equations.field(0);
    BandMatrix g = equations.field(1);
    double up = rho.times(increment).times(g.transpose()).maxAbs();
    double down = g.times(increment).times(rho.transpose()).maxAbs();
    double scale = up > 0 && down > 0 ? Math.sqrt(up) / Math.sqrt(down) : 1;
    return equations
        .stacked(rho, g.scaled(scale))
        .times(increment)
        .times(equations.stacked(rho, g.scaled(1 / scale)));
  }

  private static double limit(Scheme scheme, Equations waves, double[] phases, double upperBound) {
    double dt = upperBound;
    BlockRow step = step(scheme, waves, dt);
    for (double theta : phases) {
      if (!isStable(step, theta)) {
        dt = largestBelow(dt, 0.03, trial -> isStable(step(scheme, waves, trial), theta));
        step = step(scheme, waves, dt);
      }
    }
    return dt;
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

  private static BlockRow step(Scheme scheme, Equations waves, double dt) {
    return balanced(StageFormulas.increment(waves, scheme.stepping(), scheme.pair(), dt), waves)
        .common();
  }

  private static boolean isStable(BlockRow step, double theta) {
    return growth(Eigenvalues.symbol(step, theta)) <= TOLERATED_GROWTH;
  }

  /** No explicit method of s stages reaches further than 2s² times the fastest time scale. */
  private static double upperBound(Scheme scheme, double frequency) {
    Physics physics = scheme.equations().physics();
    double timeScale =
        switch (physics.model()) {
          case ADVECTION -> 1 / (frequency * Math.max(1e-100, Math.abs(physics.velocity())));
          case HEAT, TELEGRAPH -> (physics.epsilon() + 1 / frequency) / frequency;
        };
    return 2 * scheme.pair().stages() * scheme.pair().stages() * timeScale;
  }

  /**
   * The shortest waves first, as they mostly set the limit; then ever longer ones, which do when a
   * tableau is weakly unstable on the imaginary axis.
   */
  private static double[] phases(int cells) {
    double[] phases = new double[64];
    int count = 0;
    for (int eighths : new int[] {8, 0, 4, 6, 2, 7, 5, 3, 1}) {
      phases[count++] = Math.PI * eighths / 8;
    }
    for (double theta = Math.PI / 16; theta * cells > Math.PI && theta > 1e-4; theta /= 2) {
      phases[count++] = theta;
    }
    return Arrays.copyOf(phases, count);
  }

  private static double derivativeNorm(Equations equations) {
    return Math.max(norm(equations.rho()), norm(equations.g()));
  }

  private static double norm(BandMatrix matrix) {
    return Math.max(Double.MIN_NORMAL, Lanczos.norm(matrix, NORM_TOLERANCE));
  }
}
