package telegraph.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/** Takes medians, and prints each figure beside its target. */
final class Figures {
  private Figures() {}

  /** The rivals take turns, so that a slow spell of the machine meets them all. */
  static double[] medians(int rounds, DoubleSupplier... rivals) {
    double[][] samples = new double[rivals.length][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int k = 0; k < rivals.length; k++) {
        samples[k][round] = rivals[k].getAsDouble();
      }
    }
    return Stream.of(samples).mapToDouble(Figures::median).toArray();
  }

  static double median(double[] samples) {
    return Arrays.stream(samples).sorted().toArray()[samples.length / 2];
  }

  static void show(String label, double value, String unit) {
    System.out.printf(Locale.ROOT, "  %-62s %10s %s%n", label, brief(value), unit);
  }

  static void atMost(String label, double value, String unit, double target) {
    show(label, value, unit + verdict("at most", target, value <= target));
  }

  static void atLeast(String label, double value, String unit, double target) {
    show(label, value, unit + verdict("at least", target, value >= target));
  }

  static String brief(double value) {
    return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  private static String verdict(String bound, double target, boolean met) {
    return "  (" + bound + " " + brief(target) + ": " + (met ? "met" : "MISSED") + ")";
  }
}
