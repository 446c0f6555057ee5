package telegraph.internal.program;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import telegraph.internal.linalg.Operator;
import telegraph.internal.program.Register.Summand;

/**
 * A nodal function, as a formula in the unknowns and the data. Sums and multiples stay formulas, in
 * which like terms are collected. A field is computed and stored only where it must be: before an
 * operator acts on it, or when it is {@link #kept}.
 */
public final class Field {
  public static final Field ZERO = new Field(List.of());

  private final List<Summand> summands;
  private @Nullable Field stored;

  private Field(List<Summand> summands) {
    this.summands = summands;
  }

  /** The fields of a state, in their order. */
  public static List<Field> unknowns(int count) {
    List<Field> fields = new ArrayList<>();
    for (int field = 0; field < count; field++) {
      fields.add(of(new Register.Unknown(field)));
    }
    return fields;
  }

  /** A datum, so much later than the time that the program is run for. */
  public static Field given(Datum datum, double delay) {
    return of(new Register.Given(datum, delay));
  }

  /** Σ weights[k]·fields[k], over the weights. */
  public static Field sum(double[] weights, List<Field> fields) {
    List<Summand> all = new ArrayList<>();
    Map<Register, List<Integer>> places = new IdentityHashMap<>();
    for (int k = 0; k < weights.length; k++) {
      for (Summand summand : weights[k] == 0 ? ZERO.summands : fields.get(k).summands) {
        collect(all, places, summand.weighted(weights[k] * summand.weight()));
      }
    }
    List<Summand> left = new ArrayList<>();
    for (Summand summand : all) {
      if (summand.weight() != 0) {
        left.add(summand);
      }
    }
    return new Field(left);
  }

  public Field plus(Field other) {
    return plus(1, other);
  }

  public Field minus(Field other) {
    return plus(-1, other);
  }

  /** This + factor·other. */
  public Field plus(double factor, Field other) {
    return other.summands.isEmpty() ? this : sum(new double[] {1, factor}, List.of(this, other));
  }

  public Field times(double factor) {
    return sum(new double[] {factor}, List.of(this));
  }

  /**
   * A coefficient times this field, which is multiplied out. That spares storing the field, and
   * pays for an operator with few entries.
   */
  public Field times(Operator coefficient) {
    OptionalDouble number = coefficient.asNumber();
    if (number.isPresent()) {
      return times(number.getAsDouble());
    }
    List<Summand> plain = new ArrayList<>();
    List<Summand> others = new ArrayList<>();
    for (Summand summand : summands) {
      (summand.operator() == null ? plain : others).add(summand);
    }
    plain.addAll(plain.isEmpty() ? kept().summands : new Field(others).kept().summands);
    List<Summand> products = new ArrayList<>();
    for (Summand summand : plain) {
      products.add(new Summand(summand.weight(), coefficient, summand.operand()));
    }
    return new Field(products);
  }

  /** An operator applied to this field, which is stored first. */
  public Field under(Operator operator) {
    return kept().times(operator);
  }

  /** The same field, computed once however often it is used. */
  public Field kept() {
    if (summands.isEmpty() || summands.size() == 1 && summands.get(0).operator() == null) {
      return this;
    }
    if (stored == null) {
      stored = of(new Register.Sum(summands));
    }
    return stored;
  }

  List<Summand> summands() {
    return summands;
  }

  private static Field of(Register register) {
    return new Field(List.of(new Summand(1, null, register)));
  }

  private static void collect(
      List<Summand> all, Map<Register, List<Integer>> places, Summand summand) {
    List<Integer> alike = places.get(summand.operand());
    if (alike == null) {
      alike = new ArrayList<>(2);
      places.put(summand.operand(), alike);
    }
    for (int place : alike) {
      if (all.get(place).operator() == summand.operator()) {
        all.set(place, summand.weighted(all.get(place).weight() + summand.weight()));
        return;
      }
    }
    alike.add(all.size());
    all.add(summand);
  }
}
