package telegraph.internal.formula;

import static telegraph.internal.formula.Interval.ONE;
import static telegraph.internal.formula.Interval.ZERO;

/**
 * Bounds of a function and of its first two derivatives along one variable, over a box.
 *
 * @param broken whether it may have a jump or a kink there, which the derivatives do not bound
 */
record Jet(Interval value, Interval slope, Interval curvature, boolean broken) {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  static Jet constant(Interval value) {
    return new Jet(value, ZERO, ZERO, false);
  }

  /**
   * The bounds of an operation's result.
   *
   * @param ramp if positive, a switch counts as a ramp over this range of its argument, and not as
   *     a break
   */
  static Jet of(Operation operation, Jet a, Jet b, Jet c, double ramp) {
    Interval u = a.value;
    return switch (operation) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.minus(b);
      case NEGATE -> constant(ZERO).minus(a);
      case MULTIPLY -> a.times(b);
      case DIVIDE -> a.over(b);
      case POWER, POW -> a.power(b);
      case LESS, GREATER, AT_MOST, AT_LEAST -> {
        Interval value =
            Interval.between(
                operation.apply(u.low(), b.value.high(), 0),
                operation.apply(u.high(), b.value.low(), 0));
        yield a.minus(b).stairs(value, ramp);
      }
      case FLOOR, CEIL, SIGN, STEP -> a.stairs(image(operation, u), ramp);
      case HEAVISIDE ->
          u.isZero()
              ? b
              : a.stairs(
                  u.contains(0) ? b.value.hull(ZERO).hull(ONE) : image(Operation.STEP, u), ramp);
      case REMAINDER, MOD -> a.remainder(b, operation == Operation.MOD, ramp);
      case ABS -> a.max(constant(ZERO).minus(a), 2 * ramp).with(u.abs());
      case MAX -> a.max(b, ramp);
      case MIN -> constant(ZERO).minus(constant(ZERO).minus(a).max(constant(ZERO).minus(b), ramp));
      case WHERE -> u.isZero() ? c : !u.contains(0) ? b : a.either(b, c, ramp);
      default -> a.function(operation);
    };
  }

  Jet hull(Jet other) {
    return new Jet(
        value.hull(other.value),
        slope.hull(other.slope),
        curvature.hull(other.curvature),
        broken || other.broken);
  }

  boolean isFinite() {
    return Double.isFinite(value.magnitude() + slope.magnitude() + curvature.magnitude());
  }

  private Jet with(Interval sharper) {
    return new Jet(sharper, slope, curvature, broken);
  }

  private Jet plus(Jet b) {
    return new Jet(
        value.plus(b.value), slope.plus(b.slope), curvature.plus(b.curvature), broken || b.broken);
  }

  private Jet minus(Jet b) {
    return new Jet(
        value.minus(b.value),
        slope.minus(b.slope),
        curvature.minus(b.curvature),
        broken || b.broken);
  }

  private Jet times(Jet b) {
    if (value.isZero() || b.value.isZero()) {
      return constant(ZERO);
    }
    return new Jet(
        value.times(b.value),
        slope.times(b.value).plus(value.times(b.slope)),
        curvature.times(b.value).plus(slope.times(b.slope).times(2)).plus(value.times(b.curvature)),
        broken || b.broken);
  }

  private Jet over(Jet b) {
    Interval q = value.over(b.value);
    Interval first = slope.minus(q.times(b.slope)).over(b.value);
    Interval second =
        curvature.minus(first.times(b.slope).times(2)).minus(q.times(b.curvature)).over(b.value);
    return new Jet(q, first, second, broken || b.broken);
  }

  private Jet power(Jet exponent) {
    if (exponent.value.width() == 0) {
      return power(exponent.value.low());
    }
    return function(Operation.LOG).times(exponent).function(Operation.EXP);
  }

  private Jet power(double n) {
    return chain(
        value.power(n), value.power(n - 1).times(n), value.power(n - 2).times(n * (n - 1)));
  }

  private Jet remainder(Jet b, boolean floored, double ramp) {
    Jet quotient = over(b);
    Interval whole = quotient.value.map(q -> floored || q >= 0 ? Math.floor(q) : Math.ceil(q));
    if (whole.width() == 0) {
      Jet rest = minus(b.times(constant(whole)));
      return new Jet(rest.value, rest.slope, rest.curvature, broken || b.broken);
    }
    double most = b.value.magnitude();
    Interval range = floored ? b.value.hull(ZERO) : value.hull(ZERO).clamped(-most, most);
    return minus(b.times(quotient.stairs(new Interval(0, 1), ramp / most).with(whole))).with(range);
  }

  private Jet max(Jet b, double ramp) {
    if (value.low() >= b.value.high() || b.value.low() >= value.high()) {
      return value.low() >= b.value.high() ? this : b;
    }
    Jet both = hull(b);
    Jet side = minus(b).stairs(new Interval(0, 1), ramp);
    return new Jet(
        new Interval(Math.max(value.low(), b.value.low()), both.value.high()),
        both.slope,
        both.curvature.plus(side.slope.times(both.slope.width())),
        both.broken || side.broken);
  }

  /** One of two, by this condition, which is itself a step. */
  private Jet either(Jet b, Jet c, double ramp) {
    Jet both = b.hull(c);
    Jet change = stairs(new Interval(0, both.value.width()), ramp > 0 ? value.width() : 0);
    return both.plus(change).with(both.value);
  }

  /** A function of this one that is constant but for its jumps, and has these values. */
  private Jet stairs(Interval values, double ramp) {
    if (values.width() == 0 || slope.isZero() && !broken) {
      return constant(values);
    }
    if (!(ramp > 0)) {
      return new Jet(values, ZERO, ZERO, true);
    }
    double rate = slope.magnitude() / ramp;
    Interval first = Interval.within(rate).times(values.width());
    return new Jet(values, first, first.times(rate), broken);
  }

  private Jet function(Operation f) {
    Interval u = value;
    Interval w = image(f, u);
    return switch (f) {
      case SIN -> chain(w, u.cos(), w.times(-1));
      case COS -> chain(w, u.sin().times(-1), w.times(-1));
      case TAN -> chain(w, w.times(w).plus(ONE), w.power(3).plus(w).times(2));
      case ASIN, ACOS -> {
        Interval first = ONE.minus(u.squared()).power(-0.5).times(f == Operation.ASIN ? 1 : -1);
        yield chain(w, first, u.times(first.power(3)));
      }
      case ATAN -> {
        Interval first = ONE.over(ONE.plus(u.squared()));
        yield chain(w, first, u.times(first.squared()).times(-2).clamped(-1, 1));
      }
      case SINH -> chain(w, image(Operation.COSH, u), w);
      case COSH -> chain(w, image(Operation.SINH, u), w);
      case TANH -> {
        Interval first = image(Operation.SECH, u).squared();
        yield chain(w, first, w.times(first).times(-2));
      }
      case SECH ->
          chain(
              w,
              w.times(image(Operation.TANH, u)).times(-1),
              w.times(ONE.minus(w.squared().times(2))));
      case EXP -> chain(w, w, w);
      case EXPM1 -> chain(w, u.map(Math::exp), u.map(Math::exp));
      case LOG, LOG2, LOG10, LOG1P -> {
        double unit = f == Operation.LOG1P ? 1 : f.apply(Math.E, 0, 0);
        Interval inverse = ONE.over(f == Operation.LOG1P ? u.plus(ONE) : u);
        yield chain(w, inverse.times(unit), inverse.squared().times(-unit));
      }
      case SQRT -> power(0.5).with(w);
      case CBRT -> chain(w, w.power(-2).times(1.0 / 3), w.power(-5).times(-2.0 / 9));
      default -> throw new IllegalArgumentException(f + " is not a smooth function");
    };
  }

  /** The chain rule, from the bounds of the outer function and its derivatives. */
  private Jet chain(Interval outer, Interval first, Interval second) {
    return new Jet(
        outer,
        first.times(slope),
        second.times(slope.squared()).plus(first.times(curvature)),
        broken);
  }

  private static Interval image(Operation f, Interval u) {
    Interval monotoneOn =
        switch (f) {
          case COSH, SECH -> u.abs();
          case ASIN, ACOS -> u.clamped(-1, 1);
          case LOG, LOG2, LOG10, SQRT -> u.clamped(0, INFINITY);
          case LOG1P -> u.clamped(-1, INFINITY);
          default -> u;
        };
    if (f == Operation.TAN && u.meets(Math.PI / 2, Math.PI)) {
      return Interval.ALL;
    }
    return f == Operation.SIN
        ? u.sin()
        : f == Operation.COS ? u.cos() : monotoneOn.map(x -> f.apply(x, x, x));
  }
}
