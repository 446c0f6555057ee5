package telegraph.internal.text;

import java.util.function.DoubleBinaryOperator;
import net.objecthunter.exp4j.Expression;
import net.objecthunter.exp4j.ExpressionBuilder;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.operator.Operator;
import telegraph.api.InputException;

/** A user's function of x, evaluated by exp4j, which can only calculate. For one thread. */
public final class Formula {
  private final String what;
  private final Expression expression;

  private Formula(String what, String text, boolean hasX) {
    this.what = what;
    expression =
        new ExpressionBuilder(FormulaSyntax.checked(what, text, hasX))
            .variable("x")
            .functions(
                function("min", 2, Math::min),
                function("max", 2, Math::max),
                function("ln", 1, (a, same) -> Math.log(a)),
                function("sign", 1, (a, same) -> Math.signum(a)),
                function("step", 1, (a, same) -> truth(a >= 0, a)))
            .operator(
                comparison("<", (a, b) -> truth(a < b, a - b)),
                comparison(">", (a, b) -> truth(a > b, a - b)),
                comparison("<=", (a, b) -> truth(a <= b, a - b)),
                comparison(">=", (a, b) -> truth(a >= b, a - b)))
            .implicitMultiplication(false)
            .build();
  }

  /** Parses a formula in x; {@code what} starts every refusal. */
  public static Formula of(String what, String text) {
    return new Formula(what, text, true);
  }

  /** The value of a formula without x. */
  public static double constant(String what, String text) {
    double value = new Formula(what, text, false).valueOrNaN(0);
    if (!Double.isFinite(value)) {
      throw new InputException(what + ": " + Words.quote(text) + " is not a finite number");
    }
    return value;
  }

  /** The value at x, which must be finite. */
  public double at(double x) {
    double value = valueOrNaN(x);
    if (!Double.isFinite(value)) {
      throw new InputException(
          what + ": the formula has no finite value at x = " + Numbers.brief(x));
    }
    return value;
  }

  public double valueOrNaN(double x) {
    try {
      return expression.setVariable("x", x).evaluate();
    } catch (ArithmeticException divisionByZero) {
      return Double.NaN;
    }
  }

  /** A comparison must not turn an undefined operand into a number. */
  private static double truth(boolean holds, double operand) {
    return Double.isNaN(operand) ? operand : holds ? 1 : 0;
  }

  private static Function function(String name, int arity, DoubleBinaryOperator body) {
    return new Function(name, arity) {
      @Override
      public double apply(double... arguments) {
        return body.applyAsDouble(arguments[0], arguments[arity - 1]);
      }
    };
  }

  private static Operator comparison(String symbol, DoubleBinaryOperator body) {
    return new Operator(symbol, 2, true, Operator.PRECEDENCE_ADDITION - 1) {
      @Override
      public double apply(double... operands) {
        return body.applyAsDouble(operands[0], operands[1]);
      }
    };
  }
}
