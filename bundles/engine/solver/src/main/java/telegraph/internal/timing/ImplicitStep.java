package telegraph.internal.timing;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import telegraph.internal.formula.Formula;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.problem.Wall;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.table.MaterialsTable;

/** {@code dt=auto} for implicit stepping, where accuracy and not stability sets the step. */
final class ImplicitStep {
  private static final int SAMPLES = 512;

  /** The paper's step stays while it is at most this share of the problem's time scale. */
  private static final double RESOLVED = 0.02;

  /** With walls or a source a run starts out of balance, on the scale of the time gone by. */
  private static final int FEWEST_STEPS = 50;

  private ImplicitStep() {}

  /** Δx/(10(2p + 1)), for a problem that changes on the time scale 1. */
  static double ofThePaper(Case settings) {
    return settings.spacing() / (10 * (2 * settings.degree() + 1));
  }

  static double of(Scheme scheme) {
    Case settings = scheme.settings();
    LineProblem problem = (LineProblem) scheme.problem();
    double length = problem.right() - problem.left();
    double paper = ofThePaper(settings);
    double share = Math.max(RESOLVED / 4, paper * 2 * Math.PI / length);

    // Data may turn faster than the solution: an error in the response to them does not add up.
    double rate =
        Math.max(
            dataRate(settings) / 4,
            scheme.stepLimits().leastAbsorption()
                + 1 / scheme.stepLimits().timeScale(waveNumber(settings)));
    double dt = rate * paper <= Math.max(RESOLVED, 2 * share) ? paper : share / rate;
    return problem.isPlain() || settings.end() == 0
        ? dt
        : Math.min(dt, settings.end() / FEWEST_STEPS);
  }

  /** The typical one of the initial density, from the domain's lowest to what the mesh resolves. */
  private static double waveNumber(Case settings) {
    LineProblem problem = (LineProblem) settings.problem();
    double length = problem.right() - problem.left();
    double lowest = (problem.isPeriodic() ? 2 : 1) * Math.PI / length;
    Optional<String> text = settings.find(CoreSettings.RHO0);
    if (text.isEmpty()) {
      return lowest;
    }
    Formula rho = Formula.of(settings.what("rho0"), text.get());
    double typical =
        variation((along, across) -> rho.valueOrNaN(problem.left() + along * length)) / length;
    return Math.max(lowest, Math.min(typical, Math.PI / settings.spacing()));
  }

  private static double dataRate(Case settings) {
    LineProblem problem = (LineProblem) settings.problem();
    double end = settings.end();
    double most = 0;
    for (Wall wall : problem.walls()) {
      Optional<Formula> b = wall.inflow().filter(formula -> formula.uses("t"));
      most =
          Math.max(
              most,
              b.isEmpty()
                  ? 0
                  : variation((along, across) -> b.get().valueOrNaN(along * end, across)));
    }
    for (MaterialsTable.Layer layer : problem.layers()) {
      Optional<Formula> q = layer.source().filter(formula -> formula.uses("t"));
      most =
          Math.max(
              most,
              q.isEmpty()
                  ? 0
                  : variation(
                      (along, across) ->
                          q.get()
                              .valueOrNaN(
                                  layer.from() + across * (layer.to() - layer.from()),
                                  along * end)));
    }
    return end == 0 ? 0 : most / end;
  }

  /**
   * On the unit square, the root mean square of a function's slope along it, over its standard
   * deviation.
   */
  private static double variation(DoubleBinaryOperator f) {
    double step = 1e-8;
    double sum = 0;
    double squares = 0;
    double slopes = 0;
    double first = f.applyAsDouble(0.5, 0.5);
    for (int k = 1; k <= SAMPLES; k++) {
      double along = k * Math.E % 1 * (1 - step);
      double value = f.applyAsDouble(along, k * Math.sqrt(2) % 1);
      double slope = (f.applyAsDouble(along + step, k * Math.sqrt(2) % 1) - value) / step;
      if (Double.isFinite(slope)) {
        double offset = Double.isFinite(first) ? value - first : value;
        sum += offset;
        squares += offset * offset;
        slopes += slope * slope;
      }
    }
    double variance = squares - sum * sum / SAMPLES;
    return variance > 0 ? Math.sqrt(slopes / variance) : 0;
  }
}
