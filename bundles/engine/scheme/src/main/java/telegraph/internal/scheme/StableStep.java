package telegraph.internal.scheme;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.DoublePredicate;
import telegraph.internal.linalg.BandMatrix;
import telegraph.internal.linalg.BlockRow;
import telegraph.internal.linalg.Eigenvalues;
import telegraph.internal.linalg.Lanczos;

/**
 * A stable step for any parts, at a cost that does not grow with the uniform part of the mesh.
 *
 * <p>On a uniform mesh the step acts on each wave alone, as a small matrix whose eigenvalues decide
 * stability exactly. The cuts make the operators larger by factors that Lanczos measures, and the
 * fast waves are tested again with operators enlarged by those factors. As the modes at a cut are
 * not quite such waves, the result is then tried on the true step around the cuts.
 *
 * @param enlargement how many times larger the cuts make the operators
 */
public record StableStep(double dt, double enlargement) {
  private static final double SAFETY = 0.8;

  /** With more cells around the cuts than this, a wider margin takes the place of the trial. */
  private static final int MOST_TRIED_CELLS = 400;

  private static final double UNTRIED_SAFETY = 0.6;
  private static final int TRIAL_STEPS = 60;

  /** The slower waves of an enlarged operator stand for nothing that lives at a cut. */
  private static final double SLOW = 0.3;

  private static final double TOLERANCE = 0.04;
  private static final int UNIFORM_CELLS = 8;

  static StableStep of(Scheme scheme) {
    Equations actual = scheme.equations().map(scheme.discretization()::orthonormal).excerpt();
    Equations uniform = actual.map(matrix -> BandMatrix.uniform(UNIFORM_CELLS, matrix.common()));
    double frequency = Math.max(norm(uniform.rho()), norm(uniform.g()));
    double faster = Math.max(1, Math.max(norm(actual.rho()), norm(actual.g())) / frequency);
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
    dt = limit(scheme, enlarged, new double[] {Math.PI, 0, Math.PI / 2}, SLOW, dt);
    dt = limit(scheme, uniform, phases(scheme.space().mesh().backgroundCells()), 0, dt);
    dt =
        actual.cells() > MOST_TRIED_CELLS
            ? UNTRIED_SAFETY * dt
            : SAFETY * tried(scheme, actual, dt);
    return new StableStep(dt, Math.max(faster, damper));
  }

  private static double limit(
      Scheme scheme, Equations waves, double[] phases, double ignored, double upperBound) {
    double dt = upperBound;
    BlockRow step = Growth.balancedIncrement(scheme, waves, dt).common();
    for (double theta : phases) {
      if (!isStable(step, theta, ignored)) {
        dt =
            Growth.largestBelow(
                dt,
                TOLERANCE,
                trial ->
                    isStable(
                        Growth.balancedIncrement(scheme, waves, trial).common(), theta, ignored));
        step = Growth.balancedIncrement(scheme, waves, dt).common();
      }
    }
    return dt;
  }

  private static boolean isStable(BlockRow step, double theta, double ignored) {
    return Growth.noEigenvalueGrows(Eigenvalues.symbol(step, theta), ignored);
  }

  /** A little below the estimate, which is often the very limit. */
  private static double tried(Scheme scheme, Equations actual, double dt) {
    DoublePredicate isStable =
        trial ->
            Growth.noiseStaysSmall(
                Growth.balancedIncrement(scheme, actual, 0.93 * trial), TRIAL_STEPS);
    return isStable.test(dt) ? dt : Growth.largestBelow(dt, TOLERANCE, isStable);
  }

  /** No explicit method of s stages reaches further than 2s² times the fastest time scale. */
  private static double upperBound(Scheme scheme, double frequency) {
    Physics physics = scheme.physics();
    double timeScale =
        physics.model() == Physics.Model.ADVECTION
            ? 1 / (frequency * Math.max(1e-100, Math.abs(physics.velocity())))
            : (physics.epsilon() + 1 / frequency) / frequency;
    return 2 * scheme.pair().stages() * scheme.pair().stages() * timeScale;
  }

  /**
   * Waves that fit the mesh. The shortest mostly set the limit; the long ones do when a tableau is
   * weakly unstable on the imaginary axis.
   */
  private static double[] phases(int cells) {
    Set<Integer> waves = new LinkedHashSet<>();
    for (int sixteenths : new int[] {8, 0, 4, 6, 2, 7, 5, 3}) {
      waves.add(cells * sixteenths / 16);
    }
    for (int wave = cells / 16; wave > cells / 100_000; wave /= 2) {
      waves.add(wave);
    }
    double[] phases = new double[waves.size()];
    int count = 0;
    for (int wave : waves) {
      phases[count++] = 2 * Math.PI * wave / cells;
    }
    return phases;
  }

  private static double norm(BandMatrix matrix) {
    return Math.max(Double.MIN_NORMAL, Lanczos.norm(matrix, 0.01));
  }
}
