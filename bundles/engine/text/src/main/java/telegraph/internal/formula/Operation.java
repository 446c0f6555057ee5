package telegraph.internal.formula;

import java.util.Locale;

/** What a formula can do with up to three numbers, in IEEE arithmetic. */
enum Operation {
  ADD("+", 2),
  SUBTRACT("-", 2),
  MULTIPLY("*", 2),
  DIVIDE("/", 2),
  POWER("^", 2),
  REMAINDER("%", 2),
  NEGATE("-", 1),
  LESS("<", 2),
  GREATER(">", 2),
  AT_MOST("<=", 2),
  AT_LEAST(">=", 2),
  SIN,
  COS,
  TAN,
  ASIN,
  ACOS,
  ATAN,
  SINH,
  COSH,
  TANH,
  SECH,
  EXP,
  EXPM1,
  LOG,
  LOG2,
  LOG10,
  LOG1P,
  SQRT,
  CBRT,
  ABS,
  FLOOR,
  CEIL,
  SIGN,
  STEP,
  HEAVISIDE("heaviside", 2),
  MIN("min", 2),
  MAX("max", 2),
  POW("pow", 2),
  MOD("mod", 2),
  WHERE("where", 3);

  final String symbol;
  final int arity;

  Operation() {
    symbol = name().toLowerCase(Locale.ROOT);
    arity = 1;
  }

  Operation(String symbol, int arity) {
    this.symbol = symbol;
    this.arity = arity;
  }

  static Operation of(String symbol, int arity) {
    for (Operation operation : values()) {
      if (operation.symbol.equals(symbol) && operation.arity == arity) {
        return operation;
      }
    }
    throw new IllegalArgumentException(symbol + " of " + arity);
  }

  boolean isFunction() {
    return Character.isLetter(symbol.charAt(0));
  }

  /** Operands past the arity are ignored. */
  double apply(double a, double b, double c) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER, POW -> Math.pow(a, b);
      case REMAINDER -> a % b;
      case MOD -> a % b != 0 && a < 0 != b < 0 ? a % b + b : a % b;
      case NEGATE -> -a;
      case LESS -> truth(a < b, a >= b);
      case GREATER -> truth(a > b, a <= b);
      case AT_MOST -> truth(a <= b, a > b);
      case AT_LEAST -> truth(a >= b, a < b);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN -> Math.atan(a);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case TANH -> Math.tanh(a);
      case SECH -> 1 / Math.cosh(a);
      case EXP -> Math.exp(a);
      case EXPM1 -> Math.expm1(a);
      case LOG -> Math.log(a);
      case LOG2 -> Math.log(a) / Math.log(2);
      case LOG10 -> Math.log10(a);
      case LOG1P -> Math.log1p(a);
      case SQRT -> Math.sqrt(a);
      case CBRT -> Math.cbrt(a);
      case ABS -> Math.abs(a);
      case FLOOR -> Math.floor(a);
      case CEIL -> Math.ceil(a);
      case SIGN -> Math.signum(a);
      case STEP -> truth(a >= 0, a < 0);
      case HEAVISIDE -> a == 0 ? b : truth(a > 0, a < 0);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case WHERE -> Double.isNaN(a) ? a : a != 0 ? b : c;
    };
  }

  /** The same for the first n entries, with a loop to vectorise for each kind of arithmetic. */
  void apply(double[] a, double[] b, double[] c, double[] result, int n) {
    switch (this) {
      case ADD -> {
        for (int i = 0; i < n; i++) {
          result[i] = a[i] + b[i];
        }
      }
      case SUBTRACT -> {
        for (int i = 0; i < n; i++) {
          result[i] = a[i] - b[i];
        }
      }
      case MULTIPLY -> {
        for (int i = 0; i < n; i++) {
          result[i] = a[i] * b[i];
        }
      }
      case DIVIDE -> {
        for (int i = 0; i < n; i++) {
          result[i] = a[i] / b[i];
        }
      }
      case NEGATE -> {
        for (int i = 0; i < n; i++) {
          result[i] = -a[i];
        }
      }
      default -> {
        for (int i = 0; i < n; i++) {
          result[i] = apply(a[i], b[i], c[i]);
        }
      }
    }
  }

  /** With an undefined operand a comparison neither holds nor fails, and stays undefined. */
  private static double truth(boolean holds, boolean fails) {
    return holds ? 1 : fails ? 0 : Double.NaN;
  }
}
