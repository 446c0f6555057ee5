package telegraph.internal.text;

import java.math.BigDecimal;

/**
 * How far a position may be from what was meant, as people copy six significant digits. Far from
 * the origin those say little, so the error is held to a share of the domain's size.
 */
public final class SixDigits {
  private SixDigits() {}

  /** Half a unit of its sixth digit, or of its last if it has more. */
  public static double mostError(double x, double size) {
    if (x == 0 || !Double.isFinite(x)) {
      return 0;
    }
    BigDecimal typed = BigDecimal.valueOf(x).stripTrailingZeros();
    int decimals = typed.scale() + Math.max(0, 6 - typed.precision());
    return Math.min(0.5000001 * Math.pow(10, -decimals), 1e-2 * size);
  }

  /** The same if it looks rounded, as 0.707107 and 0.86603 do; 0 for 0.5. */
  public static double likelyError(double x, double size) {
    boolean rounded = BigDecimal.valueOf(x).stripTrailingZeros().precision() >= 5;
    return rounded ? Math.min(mostError(x, size), 1e-4 * size) : 0;
  }
}
