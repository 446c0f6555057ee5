package telegraph.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Words;

/** One column of a table as people read it, with all its numbers in one format. */
record ResultColumn(String name, List<Cell> cells) {
  private static final MathContext DIGITS = new MathContext(6);

  /** Text, or a number as in {@code -1.50e-3}. */
  record Cell(String text, boolean number) {
    static Cell of(@Nullable Object value) {
      return new Cell(
          ResultColumn.text(value),
          value instanceof Number number && Double.isFinite(number.doubleValue()));
    }
  }

  /** A {@link Cell} among the values stays as it is. */
  static ResultColumn of(String name, List<@Nullable Object> values) {
    boolean counts = values.stream().noneMatch(Double.class::isInstance);
    int lowest = Short.MAX_VALUE;
    int highest = Short.MIN_VALUE;
    int digits = 1;
    int decimals = 0;
    for (Object value : values) {
      BigDecimal number = counts ? null : decimal(value);
      if (number != null && number.signum() != 0) {
        BigDecimal rounded = number.round(DIGITS).stripTrailingZeros();
        lowest = Math.min(lowest, rounded.precision() - rounded.scale() - 1);
        highest = Math.max(highest, rounded.precision() - rounded.scale() - 1);
        digits = Math.max(digits, rounded.precision());
        decimals = Math.max(decimals, rounded.scale());
      }
    }
    boolean fixed = lowest >= -3 && highest < 6 && highest <= lowest + 3;
    // Six digits for the largest, and at least four for the smallest.
    decimals = Math.min(decimals, Math.max(5 - highest, 3 - lowest));
    List<Cell> cells = new ArrayList<>();
    for (Object value : values) {
      BigDecimal number = counts ? null : decimal(value);
      if (number == null) {
        cells.add(value instanceof Cell cell ? cell : Cell.of(value));
      } else {
        cells.add(new Cell(fixed ? fixed(number, decimals) : scientific(number, digits), true));
      }
    }
    return new ResultColumn(name, cells);
  }

  /**
   * As a paper prints it: orders to two decimals, and errors, α, step limits and κ to three digits.
   */
  ResultColumn forPrint() {
    boolean order = name.startsWith("order_");
    if (!order
        && !name.matches(
            "(error|difference)_.*|distance|estimated_error|smallest_fraction|(stable|auto)_dt|condition")) {
      return this;
    }
    return new ResultColumn(
        name,
        cells.stream()
            .map(
                cell ->
                    !cell.number()
                        ? cell
                        : new Cell(
                            order
                                ? fixed(new BigDecimal(cell.text()), 2)
                                : scientific(new BigDecimal(cell.text()), 3),
                            true))
            .toList());
  }

  boolean isNumeric() {
    return cells.stream().anyMatch(Cell::number)
        && cells.stream().allMatch(cell -> cell.number() || cell.text().equals("-"));
  }

  /** The 1 of {@code epsilon=1,0.1} is a Long, and belongs with the other numbers. */
  private static @Nullable BigDecimal decimal(@Nullable Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      return BigDecimal.valueOf(number);
    }
    return value instanceof Long whole ? BigDecimal.valueOf(whole) : null;
  }

  private static String fixed(BigDecimal number, int decimals) {
    return number.setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  private static String scientific(BigDecimal number, int digits) {
    return number.signum() == 0
        ? "0"
        : String.format(Locale.ROOT, "%." + (digits - 1) + "e", number)
            .replaceFirst("e\\+?(-?)0?", "e$1");
  }

  /** A value for people: six digits, and a dash for none. */
  static String text(@Nullable Object value) {
    if (value instanceof Double number) {
      return Numbers.rounded(number, 6);
    }
    return value == null ? "-" : Words.oneLine(value.toString());
  }
}
