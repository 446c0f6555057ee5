package telegraph.internal.analysis;

import org.ejml.data.DMatrixRMaj;
import telegraph.api.InputException;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Registry;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.report.Row;
import telegraph.internal.scheme.LinearScheme;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.Request;
import telegraph.internal.solver.Composer;
import telegraph.internal.solver.Summary;
import telegraph.internal.stability.StepSearch;
import telegraph.internal.stages.Stepping;
import telegraph.internal.study.Findings;
import telegraph.internal.study.Parallel;

/**
 * The largest step at which no eigenvalue of the whole step grows, and no wave on its way to a
 * wall. Stepping noise finds it cheaply; the eigenvalues then confirm it, or correct it where the
 * growth is too slow to show.
 */
public final class StepLimit {
  private static final double TOLERANCE = 0.002;
  private static final int TRIAL_STEPS = 2000;

  private final LinearScheme scheme;
  private final Matrices matrices;
  private final Monitor monitor;

  private StepLimit(LinearScheme scheme, Monitor monitor) {
    this.scheme = scheme;
    this.monitor = monitor;
    matrices = Matrices.of(scheme);
  }

  public static Findings of(Request request, Registry registry, Monitor monitor) {
    Case settings = Case.resolve(request, registry);
    if (settings.setup().kinds().contains(Kind.LAW)) {
      return LawStepLimit.of(settings, registry, monitor);
    }
    LinearScheme scheme =
        settings.setup().problem() instanceof PlaneProblem
            ? Composer.linear("cfl", settings, registry)
            : Dense.scheme("cfl", settings, registry);
    if (scheme.stepping() == Stepping.IMPLICIT) {
      throw new InputException("stepping: cfl finds the limit of imex and explicit steps only");
    }
    settings.warnings().forEach(monitor::warn);
    scheme.warnings().forEach(monitor::warn);
    double limit = new StepLimit(scheme, monitor).find();
    return Findings.of(
        new Row()
            .with("settings", Summary.settings(settings))
            .with("stable_dt", Double.isFinite(limit) ? limit : null)
            .with("auto_dt", scheme.stepLimits().stable()));
  }

  private double find() {
    double unstable = scheme.stepLimits().stable();
    for (int doublings = 0; noiseStaysSmall(unstable); doublings++) {
      if (doublings == 40) {
        monitor.warn("every step that was tried is stable");
        return Double.POSITIVE_INFINITY;
      }
      unstable *= 2;
    }
    double candidate =
        StepSearch.largestBelow(unstable, TOLERANCE, this::noiseStaysSmall) * (1 - TOLERANCE);
    if (!nothingSwells(candidate)) {
      candidate = StepSearch.largestBelow(candidate, TOLERANCE, this::nothingSwells);
    }
    return noEigenvalueGrows(candidate)
        ? candidate
        : StepSearch.largestBelow(candidate, TOLERANCE, this::noEigenvalueGrows);
  }

  private boolean nothingSwells(double dt) {
    return !Transient.swells(matrices, dt, monitor);
  }

  /** Noise that comes to rest proves it, at a small share of the cost of the eigenvalues. */
  private boolean noEigenvalueGrows(double dt) {
    int size = matrices.size();
    if (scheme.unknowns() > Dense.MOST_UNKNOWNS) {
      monitor.warn(
          "past "
              + Dense.MOST_UNKNOWNS
              + " unknowns no eigenvalues are taken, so growth by less than 0.3% in a step is not seen");
      return true;
    }
    if (StepSearch.settles(matrices.noise(dt), size, (long) size * size / 8, monitor::checkpoint)) {
      return true;
    }
    Dense.requireHeap("cfl", scheme);
    DMatrixRMaj dense = matrices.increment(dt).toDense();
    return Parallel.abandonable(monitor, () -> StepSearch.noEigenvalueGrows(dense, 0));
  }

  private boolean noiseStaysSmall(double dt) {
    monitor.checkpoint();
    return StepSearch.staysSmall(
        matrices.noise(dt),
        matrices.size(),
        scheme.unknowns() > Dense.MOST_UNKNOWNS ? TRIAL_STEPS / 4 : TRIAL_STEPS);
  }
}
