package telegraph.internal.conduction.body;

import telegraph.api.InputException;
import telegraph.internal.formula.Formula;
import telegraph.internal.text.Numbers;

/** A coefficient of one region, in x and y. It refuses a value that has no physical meaning. */
public final class Property {
  private static final double LARGEST = 1e50;

  private final Formula formula;
  private final String where;
  private final boolean positive;
  private final boolean reciprocal;
  private final boolean varies;
  private double constant = Double.NaN;

  private Property(Formula formula, String where, boolean positive, boolean reciprocal) {
    this.formula = formula;
    this.where = where;
    this.positive = positive;
    this.reciprocal = reciprocal;
    varies = formula.uses("x") || formula.uses("y");
  }

  /**
   * @param where the region as a phrase for messages, or nothing
   */
  static Property positive(Formula formula, String where) {
    return new Property(formula, where, true, false);
  }

  static Property notNegative(Formula formula, String where) {
    return new Property(formula, where, false, false);
  }

  /** One over it. */
  Property reciprocal() {
    return new Property(formula, where, positive, !reciprocal);
  }

  public Formula formula() {
    return formula;
  }

  public boolean varies() {
    return varies;
  }

  public double at(double x, double y) {
    if (!Double.isNaN(constant)) {
      return constant;
    }
    double value = formula.at(x, y);
    if (value < (positive ? 1 / LARGEST : 0) || value > LARGEST) {
      String place =
          !varies
              ? ""
              : formula.uses("y")
                  ? " at " + Numbers.brief(x) + ":" + Numbers.brief(y)
                  : " at x = " + Numbers.brief(x);
      throw new InputException(
          formula.what()
              + ": is "
              + Numbers.brief(value)
              + place
              + where
              + (value > 0
                  ? ", outside the limits of 1e-50 and 1e50"
                  : positive ? ", but must be positive" : ", but must not be negative"));
    }
    value = reciprocal ? 1 / value : value;
    constant = varies ? Double.NaN : value;
    return value;
  }
}
