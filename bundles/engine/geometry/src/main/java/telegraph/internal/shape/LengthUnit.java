package telegraph.internal.shape;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Optional;
import telegraph.api.InputException;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Remarks;

/**
 * The unit of the lengths in a case: the metre, or else that of the first position that has one.
 */
public final class LengthUnit {
  private static final Map<String, Double> NAMES =
      Map.of(
          "km", 1e3, "m", 1.0, "dm", 0.1, "cm", 0.01, "mm", 1e-3, "µm", 1e-6, "nm", 1e-9, "in",
          0.0254, "ft", 0.3048);

  private final boolean metric;
  private Optional<Double> size;
  private Optional<Double> ofRates = Optional.empty();

  LengthUnit(boolean metric) {
    this.metric = metric;
    size = metric ? Optional.of(1.0) : Optional.empty();
  }

  /** Of a unit of so many metres. */
  public static String name(double metres) {
    return NAMES.keySet().stream()
        .filter(name -> ratio(metres, NAMES.getOrDefault(name, 0.0)) == 1)
        .findAny()
        .orElse(Numbers.rounded(metres, 6) + " m");
  }

  /** Empty if no length has a unit. */
  public Optional<String> name() {
    return size.map(LengthUnit::name);
  }

  /** Tells it that coefficients are given per a length of so many metres, and are not converted. */
  public void setRates(double metres) {
    ofRates = Optional.of(metres);
  }

  boolean isMetric() {
    return metric;
  }

  /** What numbers in a unit of so many metres are multiplied by. */
  double factor(String what, double metres) {
    if (ofRates.isPresent() && size.isEmpty() && ratio(metres, ofRates.get()) != 1) {
      throw new InputException(
          "%s: is in %s, but the materials are per %s; head their column shape [%3$s] to convert it"
              .formatted(what, name(metres), name(ofRates.get())));
    }
    size = Optional.of(size.orElse(metres));
    double factor = ratio(metres, size.get());
    if (!metric && factor != 1) {
      Remarks.warn(
          "%s: is converted from %s to %s, the first unit of the case"
              .formatted(what, name(metres), name(size.get())));
    }
    return factor;
  }

  private static double ratio(double a, double b) {
    return new BigDecimal(a / b, new MathContext(14)).doubleValue();
  }
}
