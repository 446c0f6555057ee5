package telegraph.internal.published;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import telegraph.internal.experiment.Section;
import telegraph.internal.plot.Figure;
import telegraph.internal.plot.Panel;
import telegraph.internal.report.Row;
import telegraph.internal.text.Numbers;

/**
 * One of our numbers beside the published one.
 *
 * @param published with the digits that its source gives
 * @param tolerance the largest difference that passes
 */
record Reading(String quantity, String published, double ours, double tolerance) {
  /** Ours must round to the published digits. */
  static Reading toEveryDigit(String quantity, String published, double ours) {
    return new Reading(
        quantity, published, ours, new BigDecimal(published).ulp().doubleValue() / 2);
  }

  /** A section whose checks and data are these readings, with its panels side by side. */
  static Section section(
      String name,
      String title,
      String notes,
      String source,
      List<String> remarks,
      List<Reading> readings,
      List<? extends Panel> panels) {
    return new Section(
        name,
        title,
        notes,
        source,
        remarks,
        readings.stream().map(Reading::shown).toList(),
        readings.stream().map(Reading::data).toList(),
        Optional.of(new Figure(name, panels.size(), panels)));
  }

  double expected() {
    return Double.parseDouble(published);
  }

  double difference() {
    return ours - expected();
  }

  Row data() {
    return new Row()
        .with("quantity", quantity)
        .with("published", expected())
        .with("ours", ours)
        .with("difference", difference())
        .with("tolerance", tolerance)
        .with("passed", Math.abs(difference()) <= tolerance);
  }

  /** A table would round both to six digits; ours gets two more than the published one. */
  Row shown() {
    if (!Double.isFinite(ours)) {
      return data().with("published", published);
    }
    BigDecimal printed = new BigDecimal(published);
    return data()
        .with("published", printed.toPlainString())
        .with(
            "ours",
            BigDecimal.valueOf(ours)
                .setScale(printed.scale() + 2, RoundingMode.HALF_UP)
                .toPlainString())
        .with("difference", Double.valueOf(Numbers.rounded(difference(), 2)));
  }
}
