package telegraph.internal.stepper;

/**
 * How steps were taken.
 *
 * @param leap the steps in one pass
 */
public record StepMethod(String stepper, long leap, String kernel) {
  public static final StepMethod NONE = new StepMethod("none", 1, "none");
}
