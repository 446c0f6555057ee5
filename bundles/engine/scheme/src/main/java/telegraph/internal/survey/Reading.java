package telegraph.internal.survey;

/**
 * One number that people read from a state, with what its accuracy is judged by.
 *
 * @param name for messages
 * @param parts the size of the terms that it is the sum of, which may cancel
 * @param reached whether anything has arrived where it is read; if not, it stands for zero
 * @param unit what its changes are measured against, as for a temperature; 0 for its own size
 */
public record Reading(String name, double value, double parts, boolean reached, double unit) {
  /** A sum that is this small a share of its parts is zero. */
  static final double CANCELLED = 1e-9;

  /** One that is measured against its own size. */
  public Reading(String name, double value, double parts, boolean reached) {
    this(name, value, parts, reached, 0);
  }

  /**
   * What a tolerance is relative to. A sum that is within it of zero is measured against its parts.
   */
  public double scale(double tolerance) {
    return unit > 0
        ? unit
        : Math.abs(value) <= Math.max(CANCELLED, tolerance) * parts ? parts : Math.abs(value);
  }
}
