package telegraph.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The numbers from one to another. Its arithmetic rounds as that of numbers does, so it bounds what
 * a formula gives on the machine. A bound that is not a number becomes infinite.
 */
public record Interval(double low, double high) {
  public static final Interval ZERO = of(0);
  static final Interval ONE = of(1);
  static final Interval ALL = new Interval(Double.NaN, Double.NaN);

  /** Steps whose multiples spread evenly over the unit cube. */
  private static final double[] IRRATIONAL = {
    Math.sqrt(2), Math.sqrt(3), Math.sqrt(5), Math.sqrt(7), Math.sqrt(11)
  };

  public Interval {
    low = Double.isNaN(low) ? Double.NEGATIVE_INFINITY : low;
    high = Double.isNaN(high) ? Double.POSITIVE_INFINITY : high;
  }

  public static Interval of(double value) {
    return new Interval(value, value);
  }

  public static Interval between(double a, double b) {
    return new Interval(Math.min(a, b), Math.max(a, b));
  }

  static Interval within(double magnitude) {
    return new Interval(-magnitude, magnitude);
  }

  /** Points of a box: its corners, and then evenly spread ones. */
  static List<double[]> samples(List<Interval> box, int count) {
    List<double[]> points = new ArrayList<>();
    for (int n = 0; n < count; n++) {
      double[] point = new double[box.size()];
      for (int k = 0; k < point.length; k++) {
        point[k] = box.get(k).at(n < 1 << point.length ? n >> k & 1 : n * IRRATIONAL[k] % 1);
      }
      points.add(point);
    }
    return points;
  }

  public double width() {
    return low == high ? 0 : high - low;
  }

  /** The largest absolute value. */
  public double magnitude() {
    return Math.max(Math.abs(low), Math.abs(high));
  }

  /** The number at this share of the way. */
  public double at(double share) {
    return Math.min(high, low + share * width());
  }

  boolean contains(double value) {
    return low <= value && value <= high;
  }

  boolean isZero() {
    return low == 0 && high == 0;
  }

  Interval hull(Interval other) {
    return new Interval(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** With both ends moved into a range. */
  Interval clamped(double least, double most) {
    return map(value -> Math.max(least, Math.min(most, value)));
  }

  /** The image under a monotone function. */
  Interval map(DoubleUnaryOperator monotone) {
    return between(monotone.applyAsDouble(low), monotone.applyAsDouble(high));
  }

  Interval plus(Interval other) {
    return new Interval(low + other.low, high + other.high);
  }

  Interval minus(Interval other) {
    return new Interval(low - other.high, high - other.low);
  }

  Interval times(double factor) {
    return between(product(low, factor), product(high, factor));
  }

  Interval times(Interval other) {
    return times(other.low).hull(times(other.high));
  }

  Interval over(Interval other) {
    if (!other.contains(0)) {
      return map(value -> value / other.low).hull(map(value -> value / other.high));
    }
    return times(other.power(-1));
  }

  Interval abs() {
    return new Interval(contains(0) ? 0 : Math.min(Math.abs(low), Math.abs(high)), magnitude());
  }

  Interval squared() {
    return abs().map(value -> value * value);
  }

  /** Over the part on which the power is defined. */
  Interval power(double exponent) {
    DoubleUnaryOperator power = value -> Math.pow(value + 0.0, exponent);
    if (exponent % 2 == 0) {
      return abs().map(power);
    }
    if (exponent % 1 != 0) {
      return clamped(0, Double.POSITIVE_INFINITY).map(power);
    }
    if (exponent < 0 && low < 0 && high >= 0) {
      return high == 0 ? new Interval(Double.NaN, power.applyAsDouble(low)) : ALL;
    }
    return map(power);
  }

  Interval sin() {
    return wave(Math::sin, Math.PI / 2);
  }

  Interval cos() {
    return wave(Math::cos, 0);
  }

  /** Whether it holds a number that differs from this one by whole periods. */
  boolean meets(double value, double period) {
    return Math.ceil((low - value) / period) <= Math.floor((high - value) / period);
  }

  private Interval wave(DoubleUnaryOperator wave, double crest) {
    Interval ends = map(wave);
    return new Interval(
        meets(crest + Math.PI, 2 * Math.PI) ? -1 : ends.low,
        meets(crest, 2 * Math.PI) ? 1 : ends.high);
  }

  /** An infinite bound stands for large numbers, and those times zero are zero. */
  private static double product(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }
}
