package telegraph.internal.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.TickUnit;
import org.jfree.chart.axis.TickUnitSource;

/** About six ticks at round numbers of any size, written the same in every locale. */
final class RoundTicks implements TickUnitSource {
  private final NumberTickUnit unit;

  private RoundTicks(double size, DoubleFunction<String> name) {
    unit =
        new NumberTickUnit(size) {
          private static final long serialVersionUID = 1;

          @Override
          public String valueToString(double value) {
            return name.apply(value);
          }
        };
  }

  static RoundTicks of(double range) {
    int exponent = (int) Math.floor(Math.log10(range / 8));
    double lead = range / 8 / Math.pow(10, exponent);
    double size = (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10) * Math.pow(10, exponent);
    return new RoundTicks(size, value -> name(value, exponent));
  }

  /** For an axis whose values are exponents of ten. */
  static RoundTicks ofExponents(double range) {
    return new RoundTicks(Math.ceil(range / 7), value -> DecadeAxis.power((int) Math.round(value)));
  }

  private static String name(double value, int exponent) {
    BigDecimal tick =
        new BigDecimal(value).setScale(-exponent, RoundingMode.HALF_EVEN).stripTrailingZeros();
    String text =
        Math.abs(exponent) <= 3
                || tick.signum() == 0
                || Math.abs(value) >= 0.1 && Math.abs(value) < 1000
            ? tick.toPlainString()
            : String.format(Locale.ROOT, "%." + (tick.precision() - 1) + "e", tick)
                .replaceFirst("e\\+?(-?)0?", "e$1");
    return text.replace('-', '−');
  }

  @Override
  public TickUnit getLargerTickUnit(TickUnit smaller) {
    return unit;
  }

  @Override
  public TickUnit getCeilingTickUnit(TickUnit least) {
    return unit;
  }

  @Override
  public TickUnit getCeilingTickUnit(double least) {
    return unit;
  }
}
