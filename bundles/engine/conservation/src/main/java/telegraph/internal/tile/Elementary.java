package telegraph.internal.tile;

import telegraph.internal.hardware.Fma;

/**
 * The logarithm and the exponential by series, to about two units in the last place. The JDK's own
 * give other bits on vectors than on numbers, and on one processor than on another.
 */
final class Elementary {
  static final double LN2 = 0.6931471805599453;

  /** Its leading bits, whose whole multiples are exact, and the rest. */
  static final double LN2_HIGH = 0x1.62e42feep-1;

  static final double LN2_LOW = 1.9082149292705877e-10;

  static final int MANTISSA_BITS = 52;
  static final long MANTISSA = (1L << MANTISSA_BITS) - 1;
  static final long BIAS = 1023;
  static final long ROOT_OF_HALF = Double.doubleToLongBits(Math.sqrt(0.5));
  static final long TO_NEXT_POWER = Double.doubleToLongBits(1) - ROOT_OF_HALF;

  /** Adding it rounds a number to a whole one, which then stands in the lowest bits. */
  static final double ROUNDING = 0x1.8p52;

  static final long ROUNDING_BITS = Double.doubleToLongBits(ROUNDING);

  /** Beyond it, the exponential leaves the normal numbers. */
  static final double MOST_EXPONENT = 708;

  private Elementary() {}

  /**
   * NaN unless x is a normal, positive number. With x = 2ᵏ·m it is k·ln 2 + 2·artanh((m − 1)/(m +
   * 1)).
   */
  static double log(double x) {
    long bits = Double.doubleToRawLongBits(x) + TO_NEXT_POWER;
    double k = (bits >>> MANTISSA_BITS) - BIAS;
    double m = Double.longBitsToDouble((bits & MANTISSA) + ROOT_OF_HALF);
    double s = (m - 1) / (m + 1);
    double z = s * s;
    double series = Fma.of(z, 2. / 19, 2. / 17);
    series = Fma.of(series, z, 2. / 15);
    series = Fma.of(series, z, 2. / 13);
    series = Fma.of(series, z, 2. / 11);
    series = Fma.of(series, z, 2. / 9);
    series = Fma.of(series, z, 2. / 7);
    series = Fma.of(series, z, 2. / 5);
    series = Fma.of(series, z, 2. / 3);
    series = Fma.of(series, z, 2);
    return x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE
        ? Fma.of(k, LN2, s * series)
        : Double.NaN;
  }

  /** With x = k·ln 2 + r it is 2ᵏ·eʳ. */
  static double exp(double x) {
    double rounded = Fma.of(x, 1 / LN2, ROUNDING);
    double k = rounded - ROUNDING;
    double r = Fma.of(k, -LN2_LOW, Fma.of(k, -LN2_HIGH, x));
    double series = Fma.of(r, 1 / 6227020800., 1. / 479001600);
    series = Fma.of(series, r, 1. / 39916800);
    series = Fma.of(series, r, 1. / 3628800);
    series = Fma.of(series, r, 1. / 362880);
    series = Fma.of(series, r, 1. / 40320);
    series = Fma.of(series, r, 1. / 5040);
    series = Fma.of(series, r, 1. / 720);
    series = Fma.of(series, r, 1. / 120);
    series = Fma.of(series, r, 1. / 24);
    series = Fma.of(series, r, 1. / 6);
    series = Fma.of(series, r, 1. / 2);
    series = Fma.of(Fma.of(series, r, 1), r, 1);
    double power =
        Double.longBitsToDouble(Double.doubleToRawLongBits(rounded) + BIAS << MANTISSA_BITS);
    return x < -MOST_EXPONENT ? 0 : x > MOST_EXPONENT ? Double.POSITIVE_INFINITY : series * power;
  }
}
