package telegraph.internal.table;

import static telegraph.internal.table.ColumnName.ABSORPTION;
import static telegraph.internal.table.ColumnName.ALBEDO;
import static telegraph.internal.table.ColumnName.SCATTERING;
import static telegraph.internal.table.ColumnName.TOTAL;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import telegraph.api.InputException;
import telegraph.internal.formula.Formula;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Remarks;
import telegraph.internal.text.Words;

/**
 * Goes through a table of materials, and gives its entries in the unit of its positions, or in SI
 * units if it is a table of heat.
 */
public final class MaterialRow extends TableReader {
  /** Columns that say the same may differ by this share, as they are rounded. */
  private static final double ROUNDING = 5e-3;

  private final List<String> space;
  private Map<ColumnName, Double> factors = Map.of();
  private boolean converted;
  private boolean warnedOfCapacity;

  /** The rows have shapes in the plane and else layers, and a conductivity if they are thermal. */
  public MaterialRow(Path file, boolean plane, boolean thermal) {
    super(file, TableKind.of(plane, thermal));
    space = plane ? List.of("x", "y") : List.of("x");
  }

  @Override
  public boolean next() {
    boolean more = super.next();
    factors = more && !converted ? conversions() : factors;
    converted |= more;
    return more;
  }

  /** A cell's text, with decimal points; empty for a dash. */
  public String entry(ColumnName column) {
    String text = text(column).matches(ColumnName.NOTHING) ? "" : text(column);
    // Where 0,5 is a half, spreadsheets write max(0,5;x).
    String pointed = text.replaceAll("(?<=\\d),(?=\\d)", ".").replace(';', ',');
    if (column == ColumnName.SHAPE || column == ColumnName.NAME) {
      return column == ColumnName.SHAPE && text.contains(";") ? pointed : Words.oneLine(text);
    }
    if (text.matches("(?i)\\([\\d.,]+\\)|#.*|nan|n/?a|-?inf")) { // a spreadsheet's (1) may be −1
      throw refusal("%s is %s, which is no plain finite number", column, Words.quote(text));
    }
    boolean hasTerms = layout.thermal && column == ColumnName.WALL;
    if (hasTerms && text.contains(";")) {
      return pointed;
    }
    OptionalDouble number = number(column);
    if (number.isPresent()) {
      return Numbers.full(number.getAsDouble());
    }
    boolean commas = !pointed.equals(text) && mayHaveDecimalCommas() && parses(pointed, hasTerms);
    if (commas && parses(text, hasTerms)) {
      String cause = "%s: a comma in %s is ambiguous; write a decimal point, or a space after it";
      throw refusal(cause, column, Words.quote(text));
    }
    return commas ? pointed : text;
  }

  public Optional<Formula> source() {
    List<String> variables = space.size() == 1 ? List.of("x", "t") : List.of("x", "y", "t");
    return entry(ColumnName.SOURCE).isEmpty()
        ? Optional.empty()
        : Optional.of(formula(ColumnName.SOURCE, value(ColumnName.SOURCE), variables));
  }

  /** The heading of a column that only radiation has, such as reduced scattering or an albedo. */
  public Optional<String> opticalHeading() {
    Set<ColumnName> optical =
        EnumSet.of(ColumnName.REDUCED_SCATTERING, TOTAL, ColumnName.TAU, ALBEDO);
    for (ColumnName column : layout.indices.keySet()) {
      String heading = layout.headings.names().get(layout.headings.indexOf(column));
      if (optical.contains(column)
          || column.content == ColumnName.Content.RATE && heading.startsWith("mu")) {
        return Optional.of(heading);
      }
    }
    return Optional.empty();
  }

  public boolean hasCoefficients() {
    return layout.indices.keySet().stream()
        .filter(
            it ->
                it.content == ColumnName.Content.RATE
                    || it == ColumnName.SOURCE
                    || it == ColumnName.CONDUCTIVITY)
        .anyMatch(it -> !entry(it).matches("0?"));
  }

  /** The size in metres of the unit of the column of shapes, if it has one. */
  public Optional<Double> shapeUnit() {
    return layout.thermal
        ? Optional.ofNullable(factors.get(ColumnName.SHAPE))
        : metres(ColumnName.SHAPE, 1);
  }

  /** The size in metres of the length that scattering or absorption is given per, if they say. */
  public Optional<Double> rateUnit() {
    return layout.indices.keySet().stream()
        .filter(it -> !layout.thermal && it.content == ColumnName.Content.RATE)
        .flatMap(it -> metres(it, -1).stream())
        .findFirst();
  }

  /** The conductivity and the capacity, if it is a table of heat. */
  public Optional<Thermal> thermal() {
    return layout.thermal ? Optional.of(new Thermal(conductivity(), capacity())) : Optional.empty();
  }

  private Formula conductivity() {
    if (entry(ColumnName.CONDUCTIVITY).isEmpty()) {
      String name = entry(entry(ColumnName.NAME).isEmpty() ? ColumnName.SHAPE : ColumnName.NAME);
      throw refusal(
          "%s has no conductivity%s",
          name.isEmpty() ? "this layer" : Words.quote(name),
          space.size() == 1 ? "" : "; give it one, or a wall if it is not solved in");
    }
    return formula(ColumnName.CONDUCTIVITY, value(ColumnName.CONDUCTIVITY), space);
  }

  /** As it is given, or else the density times the specific heat. */
  private Optional<Formula> capacity() {
    List<String> perMass =
        Stream.of(ColumnName.DENSITY, ColumnName.SPECIFIC_HEAT)
            .filter(column -> !entry(column).isEmpty())
            .map(column -> formula(column, value(column), space).text())
            .toList();
    Optional<String> product =
        perMass.size() == 2
            ? Optional.of(combine(perMass.get(0), '*', perMass.get(1)))
            : Optional.empty();
    if (!entry(ColumnName.CAPACITY).isEmpty()) {
      double given = Numbers.parse(value(ColumnName.CAPACITY)).orElse(Double.NaN);
      if (Math.abs(Numbers.parse(product.orElse("")).orElse(given) - given) > ROUNDING * given) {
        String warning = "%s: density times specific heat is %s, but capacity is %s, which is used";
        Remarks.warn(warning.formatted(place(), product.orElse(""), Numbers.full(given)));
      }
      return Optional.of(formula(ColumnName.CAPACITY, value(ColumnName.CAPACITY), space));
    }
    if (perMass.size() == 1 && !warnedOfCapacity) {
      warnedOfCapacity = true;
      Remarks.warn(
          place() + ": this row has no capacity, which needs both density and specific heat");
    }
    return product.map(text -> formula(ColumnName.CAPACITY, text, space));
  }

  /**
   * Scattering and absorption, from the columns that the table has for them. In a table of heat the
   * scattering is 1/k.
   */
  public List<Formula> coefficients(double thickness) {
    if (layout.thermal) {
      return List.of(
          Thermal.resistivity(conductivity()),
          entry(ABSORPTION).isEmpty()
              ? Thermal.noAbsorption(space)
              : formula(ABSORPTION, value(ABSORPTION), space));
    }
    List<ColumnName> form = layout.form;
    if (form.contains(ColumnName.WALL)) {
      throw refusal("a row without a wall needs two of scattering, absorption and total");
    }
    ColumnName own = form.contains(SCATTERING) ? SCATTERING : ColumnName.REDUCED_SCATTERING;
    String depth = Numbers.full(thickness);
    String total =
        form.contains(ColumnName.TAU)
            ? combine(value(ColumnName.TAU), '/', depth)
            : form.contains(TOTAL) ? value(TOTAL) : combine(value(own), '+', value(ABSORPTION));
    String scattering =
        form.contains(own)
            ? value(own)
            : form.contains(ALBEDO)
                ? combine(total, '*', value(ALBEDO))
                : combine(total, '-', value(ABSORPTION));
    String absorption =
        form.contains(ABSORPTION) ? value(ABSORPTION) : combine(total, '-', scattering);
    if (!form.containsAll(List.of(own, ABSORPTION))
        && Numbers.parse(combine(scattering, '*', absorption)).orElse(0) < 0) {
      throw refusal(
          "%s give scattering %s and absorption %s, but neither can be negative",
          form.subList(form.size() - 2, form.size()), scattering, absorption);
    }
    if (own == SCATTERING || !form.contains(own)) {
      compare(ColumnName.REDUCED_SCATTERING, scattering);
      compare(TOTAL, total);
      compare(ALBEDO, combine(scattering, '/', total));
      compare(ColumnName.TAU, combine(total, '*', depth));
    }
    return List.of(formula(SCATTERING, scattering, space), formula(ABSORPTION, absorption, space));
  }

  /** Warns if a column that is not needed contradicts those that are. */
  void compare(ColumnName column, String implied) {
    double given =
        Numbers.parse(text(column).replace(',', '.')).orElse(Double.NaN)
            * factors.getOrDefault(column, 1.0);
    double used = Numbers.parse(implied).orElse(Double.NaN);
    if (Math.abs(given - used) > ROUNDING * Math.abs(used)) {
      String warning = "%s: in line %s, %s is %s, but the other columns give %s, which is used";
      Remarks.warn(warning.formatted(place(), line(), column, Numbers.full(given), implied));
    }
  }

  double position(ColumnName column) {
    return formula(column, value(column), List.of()).at();
  }

  /** Numbers are combined in decimals, so that 1.1 − 0.8 is 0.3. */
  static String combine(String a, char operator, String b) {
    Optional<BigDecimal> x = Numbers.exact(a);
    Optional<BigDecimal> y = Numbers.exact(b);
    if (x.isEmpty() || y.isEmpty() || (operator == '/' && y.get().signum() == 0)) {
      return "(" + a + ")" + operator + "(" + b + ")";
    }
    BigDecimal result =
        switch (operator) {
          case '+' -> x.get().add(y.get());
          case '-' -> x.get().subtract(y.get());
          case '*' -> x.get().multiply(y.get());
          default -> x.get().divide(y.get(), MathContext.DECIMAL128);
        };
    return Numbers.full(result.doubleValue());
  }

  private String value(ColumnName column) {
    String text = entry(column);
    if (text.isEmpty()) {
      throw refusal("the value of %s is missing", column);
    }
    double factor = factors.getOrDefault(column, 1.0);
    return factor == 1 ? text : combine(text, '*', Numbers.full(factor));
  }

  private Formula formula(ColumnName column, String text, List<String> variables) {
    return Formula.of(place() + ": " + column, text, variables.toArray(String[]::new));
  }

  private static boolean parses(String text, boolean hasTerms) {
    String formula = hasTerms ? text.toLowerCase(Locale.ROOT) : text;
    for (String term : hasTerms ? ColumnName.WALL_TERMS.keySet() : Set.<String>of()) {
      formula = formula.replace(term, ColumnName.WALL_TERMS.getOrDefault(term, term));
    }
    try {
      Formula.of("", formula, "x", "y", "t", "v");
      return true;
    } catch (InputException no) {
      return false;
    }
  }
}
