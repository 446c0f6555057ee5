package telegraph.internal.tolerance;

import telegraph.internal.survey.Reading;
import telegraph.internal.survey.Survey;

/**
 * How far the readings of two runs are apart.
 *
 * @param size the largest difference, relative to the reading's own size
 * @param reading the name of the one that has it
 */
record Gap(double size, String reading) {
  /**
   * A reading that is no larger than its change, and small beside its parts, is zero by
   * cancellation.
   */
  static Gap between(Survey coarse, Survey fine, double tolerance) {
    boolean[] before = coarse.reached();
    boolean[] reached = fine.reached();
    Gap worst = new Gap(0, "");
    for (int k = 0; k < reached.length; k++) {
      Reading own = fine.readings().get(k);
      double change = Math.abs(own.value() - coarse.readings().get(k).value());
      boolean zero = Math.abs(own.value()) <= Math.min(2 * change, tolerance * own.parts());
      double size =
          change == 0 || !reached[k] && !before[k]
              ? 0
              : Math.min(1, change / (zero ? own.parts() : own.size()));
      worst = size > worst.size ? new Gap(size, own.name()) : worst;
    }
    return worst;
  }
}
