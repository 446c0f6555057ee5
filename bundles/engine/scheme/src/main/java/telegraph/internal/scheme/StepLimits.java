package telegraph.internal.scheme;

import java.util.Optional;

/** What limits the steps of a scheme. */
public interface StepLimits {
  /** A stable step for explicit and IMEX stepping; found when it is first needed. */
  double stable();

  /** The place in the mesh that sets the stable step, if one does. */
  Optional<String> limiter();

  /** Whether so many steps of this length let something grow. */
  boolean grows(double dt, long count);

  /** The step of the paper's convergence studies, for degrees 0 to 2. */
  double paper();

  /** The time in which a wave of this wave number changes in the mean material, about. */
  double timeScale(double waveNumber);

  /** The time after which no wave is left. */
  double lifetimeOfWaves();

  /** Whether there is a place where nothing scatters. */
  boolean hasVoid();

  double leastAbsorption();

  double mostAbsorption();

  /** Whether the cuts cost so many digits that round-off alone can blow a run up. */
  boolean isIllConditioned();

  /** The first property of summation by parts that fails, in words. */
  Optional<String> sbpFailure();
}
