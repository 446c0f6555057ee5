package telegraph.internal.timing;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import telegraph.internal.formula.Formula;
import telegraph.internal.formula.Interval;
import telegraph.internal.problem.PlacedFormula;
import telegraph.internal.problem.Problem;
import telegraph.internal.scheme.LinearScheme;
import telegraph.internal.scheme.StepLimits;
import telegraph.internal.setup.Setup;

/**
 * {@code dt=auto} for implicit stepping, where accuracy and not stability sets the longest step.
 */
final class ImplicitStep {
  private static final int SAMPLES = 512;

  /** The paper's step stays while it is at most this share of the problem's time scale. */
  private static final double RESOLVED = 0.02;

  /** With walls or a source a run starts out of balance, on the scale of the time gone by. */
  private static final int FEWEST_STEPS = 50;

  private ImplicitStep() {}

  /** Δx/(10(2p + 1)), for a problem that changes on the time scale 1. */
  static double ofThePaper(Setup setup) {
    return setup.spacing() / (10 * (2 * setup.degree() + 1));
  }

  static double of(LinearScheme scheme) {
    Setup setup = scheme.setup();
    Problem problem = scheme.problem();
    StepLimits limits = scheme.stepLimits();
    double lowest = (problem.isPeriodic() ? 2 : 1) * Math.PI / problem.length();
    double rate = limits.leastAbsorption() + 1 / limits.timeScale(waveNumber(setup, lowest));
    if (setup.isPlane() || setup.isGraded()) {
      return sparing(scheme, rate, limits.leastAbsorption() + 1 / limits.timeScale(lowest));
    }
    double paper = ofThePaper(setup);
    double share = Math.max(RESOLVED / 4, paper * 2 * Math.PI / problem.length());
    double dt = rate * paper <= Math.max(RESOLVED, 2 * share) ? paper : share / rate;
    return problem.isPlain() || setup.end() == 0 ? dt : Math.min(dt, setup.end() / FEWEST_STEPS);
  }

  /** Where each solve is dear: no shorter than the modes need that last until the end. */
  private static double sparing(LinearScheme scheme, double typical, double slowest) {
    Accuracy accuracy = Accuracy.of(scheme);
    StepLimits limits = scheme.stepLimits();
    double end = scheme.setup().end() == 0 ? 1 / slowest : scheme.setup().end();
    double dt = accuracy.step(end / 10, 1);
    if (limits.lifetimeOfWaves() > end) {
      double sharpest =
          scheme.problem().isDriven() ? 1 / limits.timeScale(1 / scheme.setup().spacing()) : 0;
      return Math.min(
          dt, Math.min(accuracy.decayStep(typical, end), accuracy.step(1 / sharpest, 1)));
    }
    boolean settles = scheme.problem().isDriven() || slowest * end > Demand.GONE;
    return settles ? dt : Math.min(dt, accuracy.decayStep(slowest, end));
  }

  /** The typical one of the initial density, from the domain's lowest to what the mesh resolves. */
  private static double waveNumber(Setup setup, double lowest) {
    double typical =
        setup.initialFormulas().stream().findFirst().map(ImplicitStep::variation).orElse(0.0);
    return Math.max(lowest, Math.min(typical, Math.PI / setup.spacing()));
  }

  /** The root mean square of a function's slope, over its standard deviation. */
  private static double variation(PlacedFormula placed) {
    Formula f = placed.formula();
    List<Interval> box =
        f.variables().stream()
            .map(name -> Objects.requireNonNull(placed.ranges().get(name)))
            .toList();
    double step = 1e-8;
    double sum = 0;
    double squares = 0;
    double slopes = 0;
    double first = f.valueOrNaN(box.stream().mapToDouble(range -> range.at(0.5)).toArray());
    for (int k = 1; k <= Math.pow(8, box.size() - 1) * SAMPLES; k++) {
      double[] shares = {k * Math.E % 1 * (1 - step), k * Math.sqrt(2) % 1 * (1 - step)};
      double[] point =
          IntStream.range(0, box.size())
              .mapToDouble(axis -> box.get(axis).at(shares[axis]))
              .toArray();
      double value = f.valueOrNaN(point);
      double slope = 0;
      for (int axis = 0; axis < point.length; axis++) {
        double[] beside = point.clone();
        beside[axis] = box.get(axis).at(shares[axis] + step);
        slope += Math.pow((f.valueOrNaN(beside) - value) / (step * box.get(axis).width()), 2);
      }
      if (Double.isFinite(slope)) {
        double offset = Double.isFinite(first) ? value - first : value;
        sum += offset;
        squares += offset * offset;
        slopes += slope;
      }
    }
    double variance = squares - sum * sum / (Math.pow(8, box.size() - 1) * SAMPLES);
    return variance > 0 ? Math.sqrt(slopes / variance) : 0;
  }
}
