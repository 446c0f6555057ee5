package telegraph.api.law;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import telegraph.api.Setting;

/**
 * A real number that remembers the formula it came from. It is immutable. There is no comparison,
 * as a formula must hold for every value: choose with {@link #max}, {@link #min} or {@link
 * #ifPositive}.
 */
public final class Real {
  /** What a formula does last. Later releases may add to these. */
  public enum Operator {
    CONSTANT,
    SETTING,
    UNKNOWN,
    PLUS,
    MINUS,
    TIMES,
    OVER,
    MAX,
    MIN,
    NEGATED,
    ABS,
    SQRT,
    LOG,
    EXP,
    SIN,
    COS,
    ATAN,
    IF_POSITIVE
  }

  public static final Real ZERO = of(0);
  public static final Real ONE = of(1);

  private static final int MOST_PRODUCTS = 16;

  private final Operator operator;
  private final List<Real> operands;
  private final double value;
  private final @Nullable Setting<Double> setting;

  private Real(
      Operator operator, List<Real> operands, double value, @Nullable Setting<Double> setting) {
    this.operator = operator;
    this.operands = operands;
    this.value = value;
    this.setting = setting;
  }

  public static Real of(double constant) {
    return new Real(Operator.CONSTANT, List.of(), constant, null);
  }

  /** The value that the user gives a setting. The part must list it in {@code settings()}. */
  public static Real of(Setting<Double> setting) {
    return new Real(
        Operator.SETTING, List.of(), setting.defaultValue().orElse(Double.NaN), setting);
  }

  /** A new variable, which differs from all others. */
  public static Real unknown() {
    return new Real(Operator.UNKNOWN, List.of(), Double.NaN, null);
  }

  /** An operator on its operands. Constants are worked out, and zeros and ones drop away. */
  public static Real of(Operator operator, List<Real> operands) {
    Real a = operands.get(0);
    Real b = operands.get(Math.min(1, operands.size() - 1));
    Real last = operands.get(operands.size() - 1);
    double value = value(operator, a.value, b.value, last.value);
    if (a.isConstant() && b.isConstant() && last.isConstant()) {
      return of(value);
    }
    Real whole = new Real(operator, List.copyOf(operands), value, null);
    return switch (operator) {
      case PLUS -> a.is(0) ? b : b.is(0) ? a : whole;
      case MINUS -> a.is(0) ? b.negated() : b.is(0) ? a : whole;
      case TIMES -> a.is(0) || b.is(0) ? ZERO : a.is(1) ? b : b.is(1) ? a : whole;
      case OVER -> a.is(0) || b.is(1) ? a : whole;
      case IF_POSITIVE -> !a.isConstant() ? whole : a.value > 0 ? b : last;
      default -> whole;
    };
  }

  private static double value(Operator operator, double a, double b, double c) {
    return switch (operator) {
      case PLUS -> a + b;
      case MINUS -> a - b;
      case TIMES -> a * b;
      case OVER -> a / b;
      case MAX -> Math.max(a, b);
      case MIN -> Math.min(a, b);
      case NEGATED -> -a;
      case ABS -> Math.abs(a);
      case SQRT -> Math.sqrt(a);
      case LOG -> StrictMath.log(a);
      case EXP -> StrictMath.exp(a);
      case SIN -> StrictMath.sin(a);
      case COS -> StrictMath.cos(a);
      case ATAN -> StrictMath.atan(a);
      case IF_POSITIVE -> a > 0 ? b : c;
      case CONSTANT, SETTING, UNKNOWN ->
          throw new IllegalArgumentException(operator + " takes no operands");
    };
  }

  /** For tests: its value with every setting at its default, or NaN if it has an unknown. */
  public double value() {
    return value;
  }

  public Operator operator() {
    return operator;
  }

  public List<Real> operands() {
    return operands;
  }

  /** The setting that it stands for, if it is one. */
  public Optional<Setting<Double>> setting() {
    return Optional.ofNullable(setting);
  }

  public Real plus(Real other) {
    return of(Operator.PLUS, List.of(this, other));
  }

  public Real plus(double other) {
    return plus(of(other));
  }

  public Real minus(Real other) {
    return of(Operator.MINUS, List.of(this, other));
  }

  public Real minus(double other) {
    return minus(of(other));
  }

  public Real times(Real other) {
    return of(Operator.TIMES, List.of(this, other));
  }

  public Real times(double other) {
    return times(of(other));
  }

  public Real over(Real other) {
    return of(Operator.OVER, List.of(this, other));
  }

  public Real over(double other) {
    return over(of(other));
  }

  public Real max(Real other) {
    return of(Operator.MAX, List.of(this, other));
  }

  public Real max(double other) {
    return max(of(other));
  }

  public Real min(Real other) {
    return of(Operator.MIN, List.of(this, other));
  }

  public Real min(double other) {
    return min(of(other));
  }

  public Real negated() {
    return of(Operator.NEGATED, List.of(this));
  }

  public Real abs() {
    return of(Operator.ABS, List.of(this));
  }

  public Real sqrt() {
    return of(Operator.SQRT, List.of(this));
  }

  /** The natural logarithm, of a positive number. */
  public Real log() {
    return of(Operator.LOG, List.of(this));
  }

  public Real exp() {
    return of(Operator.EXP, List.of(this));
  }

  public Real sin() {
    return of(Operator.SIN, List.of(this));
  }

  public Real cos() {
    return of(Operator.COS, List.of(this));
  }

  public Real atan() {
    return of(Operator.ATAN, List.of(this));
  }

  public Real squared() {
    return times(this);
  }

  /** For a positive number. */
  public Real power(Real exponent) {
    return log().times(exponent).exp();
  }

  /** For a positive number, or for any if the exponent is a whole number from −16 to 16. */
  public Real power(double exponent) {
    if (exponent != Math.rint(exponent) || Math.abs(exponent) > MOST_PRODUCTS) {
      return power(of(exponent));
    }
    return exponent < 0
        ? ONE.over(power(-exponent))
        : exponent == 0 ? ONE : times(power(exponent - 1));
  }

  /** The first where this is above zero, and else the second. */
  public Real ifPositive(Real then, Real otherwise) {
    return of(Operator.IF_POSITIVE, List.of(this, then, otherwise));
  }

  private boolean isConstant() {
    return operator == Operator.CONSTANT;
  }

  private boolean is(double constant) {
    return isConstant() && value == constant;
  }

  @Override
  public String toString() {
    return Double.isNaN(value) ? "Real[" + operator + "]" : Double.toString(value);
  }
}
