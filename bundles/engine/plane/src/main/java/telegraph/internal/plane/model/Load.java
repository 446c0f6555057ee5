package telegraph.internal.plane.model;

import telegraph.internal.program.Field;

/**
 * A sum of forms, before M⁻¹ makes a field of it.
 *
 * @param regular its part on the regular cells
 * @param near the rest, tested with the polynomials near cuts and walls
 */
record Load(Field regular, Field near) {
  static final Load ZERO = new Load(Field.ZERO, Field.ZERO);

  /** This + factor·other. */
  Load plus(double factor, Load other) {
    return new Load(regular.plus(factor, other.regular), near.plus(factor, other.near));
  }
}
