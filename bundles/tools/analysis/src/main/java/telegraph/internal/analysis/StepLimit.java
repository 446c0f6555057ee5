package telegraph.internal.analysis;

import org.ejml.data.DMatrixRMaj;
import telegraph.api.InputException;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.line.Advice;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.stability.Growth;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Registry;
import telegraph.internal.report.Row;
import telegraph.internal.settings.Request;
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

  private final LineScheme scheme;
  private final Matrices matrices;
  private final Monitor monitor;

  private StepLimit(LineScheme scheme, Monitor monitor) {
    this.scheme = scheme;
    this.monitor = monitor;
    matrices = new Matrices(scheme);
  }

  public static Findings of(Request request, Registry registry, Monitor monitor) {
    LineScheme scheme = Dense.scheme("cfl", request, registry);
    Dense.requireHeap("cfl", scheme);
    if (scheme.stepping() == Stepping.IMPLICIT) {
      throw new InputException("stepping: cfl finds the limit of imex and explicit steps only");
    }
    Advice.warnings(scheme).forEach(monitor::warn);
    double limit = new StepLimit(scheme, monitor).find();
    return Findings.of(
        new Row()
            .with("settings", Summary.settings(scheme.settings()))
            .with("stable_dt", Double.isFinite(limit) ? limit : null)
            .with("auto_dt", scheme.stableStep().dt()));
  }

  private double find() {
    double unstable = scheme.stableStep().dt();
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

  private BandMatrix increment(double dt) {
    monitor.checkpoint();
    return matrices.increment(dt);
  }

  private boolean nothingSwells(double dt) {
    return !Transient.swells(scheme, increment(dt), monitor);
  }

  private boolean noEigenvalueGrows(double dt) {
    DMatrixRMaj dense = increment(dt).toDense();
    return Parallel.abandonable(monitor, () -> StepSearch.noEigenvalueGrows(dense, 0));
  }

  private boolean noiseStaysSmall(double dt) {
    return Growth.noiseStaysSmall(increment(dt), TRIAL_STEPS);
  }
}
