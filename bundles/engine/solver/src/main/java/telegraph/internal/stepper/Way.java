package telegraph.internal.stepper;

/**
 * How steps were taken.
 *
 * @param leap the steps in one pass
 */
public record Way(String stepper, long leap, String kernel) {
  public static final Way NONE = new Way("none", 1, "none");
}
