package telegraph.internal.stepper;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import telegraph.api.RunException;
import telegraph.internal.krylov.Krylov;
import telegraph.internal.krylov.LinearStep;
import telegraph.internal.scheme.LinearScheme;
import telegraph.internal.text.Heap;

/**
 * Takes many steps at once in a Krylov space, where that is safe and pays, and else leaves them to
 * another stepper. The space hides an unstable step, and can seem to converge while waves survive.
 * So the step must be known to be stable, and the span long enough for the waves to die.
 */
public final class KrylovLeaps implements Stepper {
  /** A sample for the history, which is left out if it has not converged to this. */
  private static final double SAMPLE_TOLERANCE = 1e-9;

  /** One space serves times that are up to this factor apart. */
  private static final int SPREAD = 12;

  /** No space is larger. The bound is fixed, so that every machine takes the same leaps. */
  private static final double MOST_BYTES = 5e9;

  /** What a dimension knows of its step u ← u + E·u + c. */
  public interface Spaces {
    LinearStep step();

    /** c, if there is one. */
    double @Nullable [] source();

    /** Whether the operators sum by parts, and keep their digits. */
    boolean isSound();

    /** Of one space, in the units of {@link CostedStepper#cost}. */
    double cost();

    double bytes();
  }

  /** A space, and the steps of a trajectory from which and up to which it serves. */
  private record Built(Krylov space, Trajectory trajectory, long from, long to) {}

  private final LinearScheme scheme;
  private final double dt;
  private final Spaces spaces;
  private final CostedStepper fallback;
  private long shortestFailure = Long.MAX_VALUE;
  private boolean looksAhead = true;
  private @Nullable Boolean stable;
  private @Nullable Built built;

  public KrylovLeaps(LinearScheme scheme, double dt, Spaces spaces, CostedStepper fallback) {
    this.scheme = scheme;
    this.dt = dt;
    this.spaces = spaces;
    this.fallback = fallback;
  }

  /** A solution that decays by too much in one span is often within reach in shorter ones. */
  @Override
  public void advance(Trajectory trajectory, long steps) {
    for (long left = steps; left > 0 && trajectory.isSound(); ) {
      long span = left / (left / Math.max(1, shortestFailure / 4) + 1);
      // Where the caller will ask for more, as between snapshots, the space is made to reach that
      // too.
      boolean ahead = looksAhead && span == left && trajectory.left() > span;
      if (leap(trajectory, span)) {
        left -= span;
      } else if (!isSafeAndPays(span, ahead ? trajectory.left() : span)) {
        fallback.advanceAtCost(trajectory, left);
        return;
      } else if (!build(
          trajectory,
          span,
          ahead ? Math.min(trajectory.left(), SPREAD * (trajectory.done() + span)) : span)) {
        looksAhead &= !ahead;
        shortestFailure = ahead ? shortestFailure : span;
      }
    }
  }

  /** Within the latest space, if that reaches so far and has converged there. */
  private boolean leap(Trajectory trajectory, long span) {
    Built known = built;
    if (known == null
        || known.trajectory() != trajectory
        || trajectory.done() + span > known.to()) {
      return false;
    }
    long before = trajectory.done() - known.from();
    Optional<double[]> end = known.space().after(before + span);
    end.ifPresent(
        state ->
            trajectory.jump(
                state,
                count -> known.space().after(before + count, SAMPLE_TOLERANCE),
                new StepMethod("krylov", span, scheme.solves().name())));
    return end.isPresent();
  }

  private boolean build(Trajectory trajectory, long first, long last) {
    Heap.require("leap=auto (leap=off needs less memory)", scheme.bytes() + spaces.bytes());
    trajectory.spend(spaces.cost());
    built = null; // its room is needed
    built =
        Krylov.of(
                spaces.step(),
                spaces.source(),
                trajectory.state(),
                first,
                last,
                scheme::gram,
                share -> trajectory.progress(share * first))
            .map(space -> new Built(space, trajectory, trajectory.done(), trajectory.done() + last))
            .orElse(null);
    return built != null;
  }

  private boolean isSafeAndPays(long span, long served) {
    double costOfOthers = fallback.cost(span) * Math.max(1, served / span / 2.0);
    if (!(span * dt > scheme.stepLimits().lifetimeOfWaves())
        || costOfOthers < spaces.cost()
        || spaces.bytes() > MOST_BYTES) {
      return false;
    }
    if (stable == null) {
      stable = isKnownToBeStable();
    }
    return stable;
  }

  private boolean isKnownToBeStable() {
    try {
      return spaces.isSound() && dt <= scheme.stepLimits().stable() * (1 + 1e-9);
    } catch (RunException noStepIsStable) {
      return false;
    }
  }
}
