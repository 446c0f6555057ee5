package telegraph.internal.verify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import telegraph.api.InputException;
import telegraph.api.RunException;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.text.Numbers;

/**
 * The least of a positive function of λ over any range: scans bracket it, golden sections close in.
 */
final class Search {
  private static final int USUAL_RUNGS = 12;
  private static final int MOST_RUNGS = 24;
  private static final double HUGE = 1e100;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /** A smaller gain is no reason to leave the usual range, the two decades below 1. */
  private static final double WORTHWHILE = 0.01;

  private final DoubleUnaryOperator function;
  private final Monitor monitor;
  private final NavigableMap<Double, Double> values = new TreeMap<>();
  private final List<RuntimeException> failures = new ArrayList<>();

  Search(DoubleUnaryOperator function, Monitor monitor) {
    this.function = function;
    this.monitor = monitor;
  }

  /** Every λ that was tried, with its value. */
  NavigableMap<Double, Double> values() {
    return values;
  }

  double minimum(double lowest, double highest) {
    double min = Math.max(-HUGE, lowest);
    double max = Math.min(HUGE, highest);
    double high = min < 1 ? Math.min(1, max) : max;
    double low = Math.max(high / 100, min);
    double usual = Double.NaN;
    if (high > 0) {
      scan(high, low, USUAL_RUNGS);
      usual = values.isEmpty() ? usual : refined();
      monitor.progress(0.5);
      scan(high, max);
      scan(low, min > 0 ? min : 1e-6 * low);
    }
    if (min < 0) {
      scan(min, max < 0 ? max : 1e-6 * Math.max(-1, min));
    }
    if (min <= 0 && max >= 0) {
      at(0);
    }
    if (values.isEmpty()) {
      throw failures.get(0);
    }
    double best = best() > low && best() < high ? best() : refined();
    if (!failures.isEmpty()) {
      monitor.warn(
          failures.size() + " values of lambda were left out: " + failures.get(0).getMessage());
    }
    double gain = Double.isNaN(usual) ? 1 : 1 - at(best) / at(usual);
    if (gain > 1e-4 && gain < WORTHWHILE) {
      monitor.warn(
          "lambda="
              + Numbers.brief(best)
              + " is better, but by only "
              + Numbers.rounded(100 * gain, 1)
              + "%");
    }
    return gain < WORTHWHILE ? usual : best;
  }

  private void scan(double from, double to) {
    scan(from, to, (int) Math.min(MOST_RUNGS, Math.ceil(2 * Math.abs(Math.log10(to / from)))));
  }

  private void scan(double from, double to, int rungs) {
    double ratio = Math.pow(from / to, 1.0 / rungs);
    for (int k = 0; k < rungs; k++) {
      at(from / Math.pow(ratio, k));
    }
    at(to);
  }

  private double refined() {
    double a = Objects.requireNonNullElse(values.lowerKey(best()), best());
    double b = Objects.requireNonNullElse(values.higherKey(best()), best());
    double left = b - GOLDEN * (b - a);
    double right = a + GOLDEN * (b - a);
    for (int k = 0; k < 60 && b - a > 1e-3 * Math.max(-a, b); k++) {
      if (at(left) < at(right)) {
        b = right;
        right = left;
        left = b - GOLDEN * (b - a);
      } else {
        a = left;
        left = right;
        right = a + GOLDEN * (b - a);
      }
    }
    return best();
  }

  private double best() {
    return Collections.min(values.descendingMap().entrySet(), Map.Entry.comparingByValue())
        .getKey();
  }

  private double at(double lambda) {
    monitor.checkpoint();
    try {
      return values.computeIfAbsent(lambda, function::applyAsDouble);
    } catch (InputException | RunException | ArithmeticException failure) {
      failures.add(failure); // the far ends of a range may well be singular
      return Double.POSITIVE_INFINITY;
    }
  }
}
