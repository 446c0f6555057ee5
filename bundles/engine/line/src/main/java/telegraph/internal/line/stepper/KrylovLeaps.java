package telegraph.internal.line.stepper;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import telegraph.api.RunException;
import telegraph.internal.krylov.Krylov;
import telegraph.internal.line.Advice;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.forms.SbpDefects;
import telegraph.internal.line.leap.Leap;
import telegraph.internal.line.state.Measures;
import telegraph.internal.stepper.CostedStepper;
import telegraph.internal.stepper.StepMethod;
import telegraph.internal.stepper.Stepper;
import telegraph.internal.stepper.Trajectory;
import telegraph.internal.text.Heap;

/**
 * Takes many steps at once in a Krylov space, where that is safe and pays, and else leaves them to
 * another stepper. The space hides an unstable step, and can seem to converge while waves survive.
 * So the step must be known to be stable, and the span long enough for the waves to die.
 */
public final class KrylovLeaps implements Stepper {
  /** A sample for the history, which is left out if it has not converged to this. */
  private static final double SAMPLE_TOLERANCE = 1e-9;

  /** Assembling one entry of E, in multiply-adds of the kernel. */
  private static final double ASSEMBLY = 300;

  private final Step step;
  private final CostedStepper fallback;
  private final LineScheme scheme;
  private long shortestFailure = Long.MAX_VALUE;
  private @Nullable Boolean stable;

  public KrylovLeaps(Step step, CostedStepper fallback) {
    this.step = step;
    this.fallback = fallback;
    scheme = step.scheme();
  }

  /** A solution that decays by too much in one span is often within reach in shorter ones. */
  @Override
  public void advance(Trajectory trajectory, long steps) {
    for (long left = steps; left > 0 && trajectory.isSound(); ) {
      long pieces = left / Math.max(1, shortestFailure / 4) + 1;
      long span = left / pieces;
      if (!isSafeAndPays(span)) {
        fallback.advance(trajectory, left);
        return;
      }
      if (leap(trajectory, span)) {
        left -= span;
      } else {
        shortestFailure = span;
      }
    }
  }

  private boolean leap(Trajectory trajectory, long span) {
    Leap one = step.assembled();
    Optional<Krylov> space =
        Krylov.of(
            one.increment(),
            one.fieldSize(),
            one.constant(),
            trajectory.state(),
            span,
            values -> Measures.gram(scheme, values),
            share -> trajectory.progress(share * span));
    if (space.isPresent()) {
      trajectory.jump(
          space.get().end(),
          count -> space.get().after(count, SAMPLE_TOLERANCE),
          new StepMethod("krylov", span, "band-lu"));
    }
    return space.isPresent();
  }

  private boolean isSafeAndPays(long span) {
    if (!(span * step.dt() > scheme.model().lifetimeOfWaves(scheme.medium().scattering().least()))
        || fallback.cost(span) < ownCost()
        || bytes() > Heap.budget() / 2) {
      return false;
    }
    if (stable == null) {
      stable = isKnownToBeStable();
    }
    return stable;
  }

  private boolean isKnownToBeStable() {
    if (!scheme.flux().g().equals(scheme.flux().rho().dual())
        || SbpDefects.of(scheme.discretization(), 0.1).failure().isPresent()
        || Advice.conditioningError(scheme) > Krylov.TOLERANCE) {
      return false;
    }
    try {
      return step.dt() <= scheme.stableStep().dt() * (1 + 1e-9);
    } catch (RunException noStepIsStable) {
      return false;
    }
  }

  private double ownCost() {
    return Krylov.cost(
            scheme.equations().cells(),
            scheme.equations().block(),
            reach(),
            scheme.problem().isPeriodic())
        + ASSEMBLY * entries();
  }

  private double bytes() {
    return Krylov.bytes(
            scheme.equations().cells(),
            scheme.equations().block(),
            reach(),
            scheme.problem().isPeriodic())
        + 2 * Double.BYTES * entries();
  }

  /** Of the rows of E that differ. */
  private double entries() {
    double block = scheme.equations().block();
    double rows =
        Math.min(
            scheme.equations().cells(),
            4.0 * reach() * (scheme.space().mesh().splits().size() + scheme.medium().runs()));
    return rows * block * block * (2 * reach() + 1);
  }

  /** Of most rows of E, about. */
  private int reach() {
    boolean fewCuts = scheme.space().mesh().splits().size() < scheme.equations().cells() / 16;
    return fewCuts ? Math.max(1, scheme.pair().stages() - 1) : step.program().reach();
  }
}
