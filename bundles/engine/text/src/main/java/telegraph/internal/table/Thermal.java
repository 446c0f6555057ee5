package telegraph.internal.table;

import java.util.List;
import java.util.Optional;
import telegraph.internal.formula.Formula;

/**
 * What a row of a table says of heat, in SI units.
 *
 * @param capacity per volume, if the row has one
 */
public record Thermal(Formula conductivity, Optional<Formula> capacity) {
  private static final Formula NONE_ON_LINE = Formula.of("absorption", "0", "x");
  private static final Formula NONE_IN_PLANE = Formula.of("absorption", "0", "x", "y");

  /** 1/k, which stands for the scattering wherever conductors are compared. */
  public static Formula resistivity(Formula conductivity) {
    return Formula.of(
        conductivity.what(),
        "1/(" + conductivity.text() + ")",
        conductivity.variables().toArray(String[]::new));
  }

  /** Whether a row's absorption was typed, if only as 0. */
  public static boolean isGiven(Formula absorption) {
    return absorption != noAbsorption(absorption.variables());
  }

  static Formula noAbsorption(List<String> space) {
    return space.size() == 1 ? NONE_ON_LINE : NONE_IN_PLANE;
  }
}
