package telegraph.internal.law;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import telegraph.api.Settings;
import telegraph.api.law.Real;
import telegraph.api.law.Tuple;

/** Substitutes into recorded formulas, and differentiates them exactly. */
public final class Formulas {
  private Formulas() {}

  public static Tuple unknowns(int count) {
    return new Tuple(Stream.generate(Real::unknown).limit(count).toList());
  }

  /** The entries of several tuples in one. */
  public static Tuple joined(Tuple... parts) {
    return new Tuple(Stream.of(parts).flatMap(part -> part.entries().stream()).toList());
  }

  /** With values in the place of unknowns, and the user's in the place of settings. */
  static Tuple substituted(Tuple formulas, Tuple unknowns, Tuple values, Settings settings) {
    return rewritten(
        formulas,
        unknowns,
        values,
        (formula, operands) ->
            operands.isEmpty()
                ? formula.setting().map(setting -> Real.of(settings.get(setting))).orElse(formula)
                : Real.of(formula.operator(), operands));
  }

  /** How fast some formulas change, if their unknowns change at the given rates. */
  public static Tuple derivative(Tuple formulas, Tuple unknowns, Tuple rates) {
    return rewritten(formulas, unknowns, rates, Formulas::derivative);
  }

  private static Real derivative(Real f, List<Real> rates) {
    if (rates.isEmpty()) {
      return Real.ZERO;
    }
    Real a = f.operands().get(0);
    Real b = f.operands().get(Math.min(1, rates.size() - 1));
    Real da = rates.get(0);
    Real db = rates.get(Math.min(1, rates.size() - 1));
    return switch (f.operator()) {
      case CONSTANT, SETTING, UNKNOWN -> Real.ZERO;
      case PLUS, MINUS, NEGATED -> Real.of(f.operator(), rates);
      case TIMES -> a == b ? a.times(2).times(da) : da.times(b).plus(a.times(db));
      case OVER -> da.minus(f.times(db)).over(b);
      case MAX -> a.minus(b).ifPositive(da, db);
      case MIN -> a.minus(b).ifPositive(db, da);
      case ABS -> a.ifPositive(da, da.negated());
      case SQRT -> da.over(f.times(2));
      case LOG -> da.over(a);
      case EXP -> da.times(f);
      case SIN -> da.times(a.cos());
      case COS -> da.times(a.sin()).negated();
      case ATAN -> da.over(a.squared().plus(1));
      case IF_POSITIVE -> a.ifPositive(db, rates.get(2));
    };
  }

  /** Each part of a formula is visited once, however often it is used. */
  private static Tuple rewritten(
      Tuple formulas, Tuple leaves, Tuple images, BiFunction<Real, List<Real>, Real> rule) {
    Map<Real, Real> known = new IdentityHashMap<>();
    for (int k = 0; k < leaves.size(); k++) {
      known.put(leaves.get(k), images.get(k));
    }
    return new Tuple(
        formulas.entries().stream().map(formula -> image(formula, known, rule)).toList());
  }

  private static Real image(
      Real formula, Map<Real, Real> known, BiFunction<Real, List<Real>, Real> rule) {
    Real image = known.get(formula);
    if (image == null) {
      List<Real> operands = new ArrayList<>();
      for (Real operand : formula.operands()) {
        operands.add(image(operand, known, rule));
      }
      image = rule.apply(formula, operands);
      known.put(formula, image);
    }
    return image;
  }

  /** The numbers of formulas without unknowns. */
  public static double[] values(Tuple constants) {
    return constants.entries().stream().mapToDouble(Real::value).toArray();
  }
}
