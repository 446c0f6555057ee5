package telegraph.internal.survey;

import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * How far the readings of two runs are apart.
 *
 * @param size the largest difference, relative to the reading's own size
 * @param reading the name of the one that has it
 */
public record Gap(double size, String reading) {
  public static final Gap NONE = new Gap(0, "a reading");

  /**
   * A reading that is no larger than its change, and within the tolerance of zero beside its parts,
   * is zero by cancellation, and is measured against those parts.
   */
  public static Gap between(List<Reading> one, List<Reading> other, double tolerance) {
    return between(one, other, (change, parts) -> Math.min(2 * change, tolerance * parts));
  }

  /** Here every reading within this share of zero, beside its parts, is measured against those. */
  public static Gap roughly(List<Reading> one, List<Reading> other, double share) {
    return between(one, other, (change, parts) -> share * parts);
  }

  private static Gap between(
      List<Reading> one, List<Reading> other, DoubleBinaryOperator asGoodAsZero) {
    Gap worst = NONE;
    for (int k = 0; k < one.size(); k++) {
      Reading a = one.get(k);
      Reading b = other.get(k);
      double change = Math.abs(a.value() - b.value());
      double least = Math.min(Math.abs(a.value()), Math.abs(b.value()));
      double parts = Math.min(a.parts(), b.parts());
      boolean zero =
          least <= Math.max(Reading.CANCELLED * parts, asGoodAsZero.applyAsDouble(change, parts));
      double size =
          change == 0 || !a.reached() && !b.reached()
              ? 0
              : change / (b.unit() > 0 ? b.unit() : zero ? parts : least);
      worst = size <= worst.size ? worst : new Gap(size < 1 ? size : 1, b.name());
    }
    return worst;
  }
}
