package telegraph.internal.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import telegraph.api.InputException;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Words;

/** A user's function of some of x, y, t and v. It can only calculate, and is immutable. */
public final class Formula {
  private static final Pattern PLAIN_NUMBER = Pattern.compile("-?\\d++(\\.\\d++)?(e-?\\d++)?");

  private final String what;
  private final String text;
  private final List<String> variables;
  private final List<Term> terms;

  /** One term of a formula that is a sum of products; both factors keep all its variables. */
  public record Product(Formula ofPlace, Formula ofTime) {}

  private Formula(String what, String text, List<String> variables, List<Term> terms) {
    this.what = what;
    this.text = text;
    this.variables = variables;
    this.terms = terms;
  }

  /** Parses a formula in x; {@code what} starts every refusal. */
  public static Formula of(String what, String text) {
    return of(what, text, "x");
  }

  /** Parses a formula whose values are later given in the order of these variables. */
  public static Formula of(String what, String text, String... variables) {
    return new Formula(
        what,
        text,
        List.of(variables),
        PLAIN_NUMBER.matcher(text).matches() // spares a large table of materials the parser
            ? List.of(new Term.Constant(Double.parseDouble(text)))
            : FormulaParser.parse(what, text, List.of(variables)));
  }

  /** The same as a function of other variables, among which are all that it uses. */
  public Formula in(String... others) {
    return variables.equals(List.of(others)) ? this : of(what, text, others);
  }

  /** The value of a formula without variables. */
  public static double constant(String what, String text) {
    double value = of(what, text, new String[0]).valueOrNaN();
    if (!Double.isFinite(value)) {
      throw new InputException(what + ": " + Words.quote(text) + " is not a finite number");
    }
    return value;
  }

  /** The setting, or the line and column, that the formula came from. */
  public String what() {
    return what;
  }

  public String text() {
    return text;
  }

  /** Those that it may use, in the order of their values. */
  public List<String> variables() {
    return variables;
  }

  public boolean uses(String variable) {
    int index = variables.indexOf(variable);
    return index >= 0 && (terms.get(terms.size() - 1).variables() & 1 << index) != 0;
  }

  /** The value at a point, which must be finite. */
  public double at(double... point) {
    double value = valueOrNaN(point);
    if (Double.isNaN(value)) {
      throw noValueAt(point);
    }
    return value;
  }

  /** The value at a point if it is finite, and NaN otherwise. */
  public double valueOrNaN(double... point) {
    if (point.length != variables.size()) {
      throw new IllegalArgumentException(what + " takes values for " + variables);
    }
    double value = Term.values(terms, point)[terms.size() - 1];
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /**
   * From t to a new array of the values at fixed places, with the bits and the refusal of {@link
   * #at}. Any thread may call the function.
   *
   * @param places a column of values for each variable but t, in their order
   */
  public DoubleFunction<double[]> along(double[]... places) {
    int time = variables.indexOf("t");
    if (places.length != variables.size() - (time < 0 ? 0 : 1)) {
      throw new IllegalArgumentException(what + " takes places for " + variables + " but t");
    }
    double[][] columns = new double[variables.size()][];
    Arrays.setAll(
        columns, k -> k == time ? new double[0] : places[time < 0 || k < time ? k : k - 1].clone());
    FormulaAlong along = new FormulaAlong(terms, columns, places[0].length, time);
    return t -> {
      double[] values = along.at(t);
      for (int i = 0; i < values.length; i++) {
        if (!Double.isFinite(values[i])) {
          double[] point = new double[columns.length];
          for (int k = 0; k < point.length; k++) {
            point[k] = k == time ? t : columns[k][i];
          }
          throw noValueAt(point);
        }
      }
      return values;
    };
  }

  /** As a short sum of products f(place)·g(t), equal up to round-off, if it is written as one. */
  public Optional<List<Product>> separated() {
    return Separation.of(terms, variables.indexOf("t"))
        .map(
            products ->
                products.stream()
                    .map(each -> new Product(with(each.without()), with(each.alone())))
                    .toList());
  }

  /** Bounds of the values while each variable that is used stays in its range. */
  public Interval range(Map<String, Interval> ranges) {
    return new Enclosure(terms, box(ranges), -1).whole().value();
  }

  /** How it varies along one variable, while the others that are used stay in their ranges. */
  public Smoothness smoothness(String variable, Map<String, Interval> ranges) {
    if (!uses(variable)) {
      Interval along = ranges.getOrDefault(variable, Interval.ZERO);
      return Smoothness.constant(along, range(ranges).magnitude());
    }
    return new SpanSearch(new Enclosure(terms, box(ranges), variables.indexOf(variable))).run();
  }

  /** A warning if a % has a negative operand in these ranges, and mod would give another value. */
  public Optional<String> remainderWarning(Map<String, Interval> ranges) {
    Formula floored = with(Terms.replacing(terms, Operation.REMAINDER, Operation.MOD));
    if (floored.terms.equals(terms)) {
      return Optional.empty();
    }
    return Interval.samples(box(ranges), 1024).stream()
        .filter(point -> Math.abs(valueOrNaN(point) - floored.valueOrNaN(point)) > 0)
        .findFirst()
        .map(
            point ->
                what
                    + ": % has a negative operand"
                    + place(point)
                    + ", and keeps the sign of its left side as in C, so -1%3 is -1;"
                    + " for a pattern that repeats, as with NumPy's %, write mod(a,b)");
  }

  private Formula with(List<Term> other) {
    return new Formula(what, text, variables, other);
  }

  private List<Interval> box(Map<String, Interval> ranges) {
    return variables.stream()
        .map(
            name -> {
              if (uses(name) && !ranges.containsKey(name)) {
                throw new IllegalArgumentException(what + " needs a range of " + name);
              }
              return uses(name) ? ranges.getOrDefault(name, Interval.ZERO) : Interval.ZERO;
            })
        .toList();
  }

  private InputException noValueAt(double... point) {
    return new InputException(what + ": the formula has no finite value" + place(point));
  }

  private String place(double... point) {
    StringJoiner place = new StringJoiner(", ", " at ", "").setEmptyValue("");
    for (int k = 0; k < point.length; k++) {
      place.add(variables.get(k) + " = " + Numbers.brief(point[k]));
    }
    return place.toString();
  }

  /** The factors of place of its products, or itself if it does not separate. */
  public List<Formula> factorsOfPlace() {
    return separated()
        .map(products -> products.stream().map(Product::ofPlace).toList())
        .orElse(List.of(this));
  }

  /** A number, or a formula in π such as {@code -2*pi}; {@code what} starts the refusal. */
  public static double number(String what, String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    OptionalDouble plain = Numbers.parse(word);
    if (plain.isPresent()) {
      return plain.getAsDouble();
    }
    if (word.equals("pi") || word.equals("-pi")) { // the default domain spares loading the parser
      return word.equals("pi") ? Math.PI : -Math.PI;
    }
    if (word.contains("pi") || word.contains("π")) {
      return constant(what, word);
    }
    if (word.contains(",")) {
      throw new InputException(
          what
              + ": "
              + Words.quote(text)
              + " has a comma: write one number, with a decimal point as in 0.5; lists are for studies such as compare");
    }
    throw new InputException(what + ": " + Words.quote(text) + " is not a number");
  }
}
