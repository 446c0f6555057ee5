package telegraph.internal.verify;

import java.util.Arrays;
import java.util.Random;
import telegraph.api.RunException;
import telegraph.api.law.Normal;
import telegraph.api.law.Tuple;
import telegraph.internal.law.RecordedLaw;
import telegraph.internal.parts.Provider;

/** Seeded states of a law, of about the size 1. Only those with a finite entropy are drawn. */
final class RandomStates {
  private static final int ATTEMPTS = 1000;

  /** Of a variable, or of the logarithm of a positive one. */
  private static final double RANGE = 1.5;

  /** No estimate of the speeds promises Tadmor's condition for extreme jumps. */
  private static final double JUMP = 0.1;

  private final RecordedLaw law;
  private final String label;
  private final Random random = new Random(1);

  RandomStates(RecordedLaw law, Provider provider) {
    this.law = law;
    label = provider.label();
  }

  double[] any() {
    double[] centre = new double[law.size()];
    Arrays.stream(law.declared().positives()).forEach(k -> centre[k] = 1);
    return within(RANGE, centre);
  }

  double[] near(double[] state) {
    return within(JUMP, state);
  }

  Normal normal() {
    double angle = random.nextDouble(2 * Math.PI);
    return Normal.of(StrictMath.cos(angle), StrictMath.sin(angle));
  }

  private double[] within(double range, double[] centre) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      double[] w = new double[centre.length];
      for (int k = 0; k < w.length; k++) {
        double shift = random.nextDouble(-range, range);
        boolean positive = law.positive().contains(law.variables().get(k));
        w[k] = positive ? centre[k] * StrictMath.exp(shift) : centre[k] + shift;
      }
      if (Double.isFinite(law.entropy(Tuple.of(w)).value())) {
        return w;
      }
    }
    throw new RunException(
        label + " failed: its entropy is no finite number at any state that was tried");
  }
}
