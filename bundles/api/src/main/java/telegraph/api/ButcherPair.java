package telegraph.api;

import java.util.List;
import java.util.Optional;

/**
 * An IMEX Runge-Kutta method. Its order and class are computed from the coefficients.
 *
 * @param explicit Ã and b̃, with a zero diagonal
 * @param implicit A and b, with as many stages and no negative entry on the diagonal
 */
public record ButcherPair(ButcherTable explicit, ButcherTable implicit) {
  /** The order conditions are checked up to this order. */
  public static final int HIGHEST_CHECKED_ORDER = 4;

  /** The class of a method, by the diagonal and the first column of its implicit table. */
  public enum Type {
    /** No zero on the diagonal. */
    I,
    /** A zero in the first place only. */
    II,
    /** Type II, with a zero first column and first weight. */
    ARS,
    /** A zero in a later place. */
    OTHER
  }

  public ButcherPair {
    if (explicit.stages() != implicit.stages()) {
      throw new IllegalArgumentException(
          "the explicit table has "
              + explicit.stages()
              + " stages, the implicit one "
              + implicit.stages());
    }
    for (int i = 0; i < explicit.stages(); i++) {
      String entry = " a(" + (i + 1) + "," + (i + 1) + ") is ";
      if (explicit.a(i, i) != 0) {
        throw new IllegalArgumentException(
            "explicit" + entry + explicit.a(i, i) + ", but that table needs a zero diagonal");
      }
      if (implicit.a(i, i) < 0) {
        throw new IllegalArgumentException(
            "implicit" + entry + implicit.a(i, i) + ", but the diagonal must not be negative");
      }
    }
  }

  public int stages() {
    return explicit.stages();
  }

  public Type type() {
    boolean zeroFirstColumn = implicit.b(0) == 0;
    for (int i = 1; i < stages(); i++) {
      if (implicit.a(i, i) == 0) {
        return Type.OTHER;
      }
      zeroFirstColumn &= implicit.a(i, 0) == 0;
    }
    return implicit.a(0, 0) != 0 ? Type.I : zeroFirstColumn ? Type.ARS : Type.II;
  }

  /** Whether the last stage is the result of the step (GSA). */
  public boolean isGloballyStifflyAccurate() {
    return explicit.isStifflyAccurate() && implicit.isStifflyAccurate();
  }

  /** The order by the additive order conditions, at most {@link #HIGHEST_CHECKED_ORDER}. */
  public int order() {
    int order = 0;
    while (order < HIGHEST_CHECKED_ORDER && failedCondition(order + 1).isEmpty()) {
      order++;
    }
    return order;
  }

  /** The first condition of exactly this order that fails, in words. */
  public Optional<String> failedCondition(int order) {
    return OrderConditions.firstFailure(List.of(explicit, implicit), order);
  }
}
