package telegraph.internal.timing;

import telegraph.api.ButcherPair;
import telegraph.internal.scheme.LinearScheme;

/**
 * How many steps a tableau needs for an error of about 1e-4.
 *
 * @param order of the tables that are used
 */
record Accuracy(int order) {
  private static final double[] ANGLES = {2e-4, 0.03, 0.2, 0.25};

  static Accuracy of(LinearScheme scheme) {
    ButcherPair pair = scheme.pair();
    return new Accuracy(
        Math.max(
            1,
            switch (scheme.stepping()) {
              case IMEX -> pair.order();
              case EXPLICIT -> new ButcherPair(pair.explicit(), pair.explicit()).order();
              case IMPLICIT -> Math.max(pair.order(), Math.min(2, pair.stages() - 1));
            }));
  }

  /** The step for sin(t/scale), of which an error so many times the usual one is tolerated. */
  double step(double scale, double slack) {
    return scale * ANGLES[order - 1] * root(slack);
  }

  /** The step for exp(−rate·t), whose relative error adds up over the duration. */
  double decayStep(double rate, double duration) {
    return step(1 / rate, 1 / Math.max(1, rate * duration / 2));
  }

  /** By how much a step may grow for so many times the error. */
  double root(double slack) {
    return Math.pow(slack, 1.0 / order);
  }
}
