package telegraph.internal.formula;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import telegraph.api.InputException;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Words;

/** A user's function of some of x, t and v. It can only calculate, and is immutable. */
public final class Formula {
  private static final Pattern PLAIN_NUMBER = Pattern.compile("-?\\d++(\\.\\d++)?(e-?\\d++)?");

  private final String what;
  private final String text;
  private final List<String> variables;
  private final List<Term> terms;

  private Formula(String what, String text, List<String> variables) {
    this.what = what;
    this.text = text;
    this.variables = variables;
    terms =
        PLAIN_NUMBER.matcher(text).matches() // spares a large table of materials the parser
            ? List.of(new Term.Constant(Double.parseDouble(text)))
            : Term.parse(FormulaSyntax.checked(what, text, variables), variables);
  }

  /** Parses a formula in x; {@code what} starts every refusal. */
  public static Formula of(String what, String text) {
    return of(what, text, "x");
  }

  /** Parses a formula whose values are later given in the order of these variables. */
  public static Formula of(String what, String text, String... variables) {
    return new Formula(what, text, List.of(variables));
  }

  /** The value of a formula without variables. */
  public static double constant(String what, String text) {
    double value = new Formula(what, text, List.of()).valueOrNaN();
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
   * For a formula in (x, t): from t to a new array of the values at these x, with the bits and the
   * refusal of {@link #at}. Any thread may call the function.
   */
  public DoubleFunction<double[]> along(double[] x) {
    if (!variables.equals(List.of("x", "t"))) {
      throw new IllegalStateException(what + " is not a formula in x and t");
    }
    double[] places = x.clone();
    FormulaAlong along = new FormulaAlong(terms, places);
    return t -> {
      double[] values = along.at(t);
      for (int i = 0; i < values.length; i++) {
        if (!Double.isFinite(values[i])) {
          throw noValueAt(places[i], t);
        }
      }
      return values;
    };
  }

  private InputException noValueAt(double... point) {
    StringJoiner place = new StringJoiner(", ", " at ", "").setEmptyValue("");
    for (int k = 0; k < point.length; k++) {
      place.add(variables.get(k) + " = " + Numbers.brief(point[k]));
    }
    return new InputException(what + ": the formula has no finite value" + place);
  }
}
