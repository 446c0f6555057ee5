package telegraph.internal.stepper;

/**
 * How steps were taken.
 *
 * @param leap the steps in one pass
 */
public record StepMethod(String stepper, long leap, String kernel) {
  /** The stepper of a steady state, which takes no steps. */
  public static final String STEADY = "steady";

  public static final StepMethod NONE = new StepMethod("none", 1, "none");
}
