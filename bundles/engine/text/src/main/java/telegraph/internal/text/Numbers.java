package telegraph.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as people type them, and as they like to read them, the same in every locale. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eEdD][+-]?\\d{1,4})?");

  /** Fortran leaves out the E before an exponent of three digits. */
  private static final Pattern FORTRAN = Pattern.compile("([+-]?\\d?\\.\\d{2,}+)([+-][1-3]\\d\\d)");

  private static final int LONGEST = 400;

  private Numbers() {}

  /** A finite decimal such as {@code 1e-3} or {@code 1d-3}, or a fraction of two, exactly. */
  public static Optional<BigDecimal> exact(String text) {
    int slash = text.indexOf('/');
    BigDecimal value = decimal(slash < 0 ? text : text.substring(0, slash));
    if (value != null && slash >= 0) {
      BigDecimal divisor = decimal(text.substring(slash + 1));
      value =
          divisor == null || divisor.signum() == 0
              ? null
              : value.divide(divisor, new MathContext(50));
    }
    return value != null && Double.isFinite(value.doubleValue())
        ? Optional.of(value)
        : Optional.empty();
  }

  public static OptionalDouble parse(String text) {
    Optional<BigDecimal> value = exact(text);
    return value.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(value.get().doubleValue());
  }

  /** Every digit that the value needs to be read back. */
  public static String full(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return Double.toString(value).replace(".0E", "e").replace('E', 'e');
  }

  /** At most this many significant digits, and no trailing zeros. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value) || value == 0) {
      return full(value);
    }
    BigDecimal number = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = number.precision() - number.scale() - 1;
    return exponent >= -3 && exponent < 7
        ? number.toPlainString()
        : number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** The product in decimals, so that 47.5 times 0.001 is 0.0475. */
  public static double times(double a, double b) {
    return b == 1 ? a : BigDecimal.valueOf(a).multiply(BigDecimal.valueOf(b)).doubleValue();
  }

  /** For messages. */
  public static String brief(double value) {
    return rounded(value, 4);
  }

  private static @Nullable BigDecimal decimal(String text) {
    String number = text.strip();
    if (number.length() > LONGEST) {
      return null;
    }
    if (DECIMAL.matcher(number).matches()) {
      return new BigDecimal(number.replace('d', 'e').replace('D', 'e'));
    }
    Matcher fortran = FORTRAN.matcher(number);
    return fortran.matches() ? new BigDecimal(fortran.group(1) + "e" + fortran.group(2)) : null;
  }

  /**
   * The point k/count of the way from one number to another, in decimal, so that 3/10 of 1 is 0.3.
   */
  public static double between(double from, double to, long k, long count) {
    return BigDecimal.valueOf(to)
        .subtract(BigDecimal.valueOf(from))
        .multiply(BigDecimal.valueOf(k))
        .divide(BigDecimal.valueOf(count), MathContext.DECIMAL128)
        .add(BigDecimal.valueOf(from))
        .doubleValue();
  }
}
