package telegraph.internal.timing;

import java.math.BigDecimal;
import java.math.MathContext;
import telegraph.api.InputException;
import telegraph.internal.scheme.LinearScheme;
import telegraph.internal.scheme.StepAdvice;
import telegraph.internal.setup.Setup;
import telegraph.internal.setup.Steps;
import telegraph.internal.stages.Stepping;
import telegraph.internal.text.Numbers;

/** Turns the settings {@code dt} and {@code steps} into equal steps. */
public record TimeStep(long count, double dt) {
  /** A quotient this close above a whole number is that number, spoilt by rounding. */
  private static final double NOISE = 1e-12;

  /** The longest step that the settings allow, for a simulation that has reached {@code time}. */
  public static double longest(LinearScheme scheme, double time) {
    Setup setup = scheme.setup();
    Steps steps = setup.method().steps();
    boolean implicit = scheme.stepping() == Stepping.IMPLICIT;
    if (steps.rule() == Steps.Rule.COUNT && setup.end() <= time) {
      throw new InputException(
          "steps: divides the time up to end, so end must be after " + Numbers.full(time));
    }
    return switch (steps.rule()) {
      case AUTOMATIC ->
          (implicit ? ImplicitStep.of(scheme) : scheme.stepLimits().stable()) / steps.value();
      case PAPER -> implicit ? ImplicitStep.ofThePaper(setup) : paper(scheme);
      case LENGTH -> steps.value();
      case COUNT -> divide(time, setup.end(), (long) steps.value());
    };
  }

  /** The fewest equal steps from one time to a later one, none longer than {@code longest}. */
  public static TimeStep between(LinearScheme scheme, double from, double to, double longest) {
    double count =
        Math.max(1, Math.ceil((to - from) / longest * (1 - NOISE) - 4 * Math.ulp(to) / longest));
    if (!(count <= Steps.MOST)) {
      boolean automatic =
          scheme.stepping() != Stepping.IMPLICIT && scheme.setup().hasAutomaticStep();
      throw new InputException(
          "reaching t = "
              + Numbers.brief(to)
              + " takes "
              + Numbers.rounded((to - from) / longest, 2)
              + " steps of dt = "
              + Numbers.rounded(longest, 2)
              + ", past the limit of 1e10"
              + (automatic
                  ? ": the step is set by "
                      + StepAdvice.limiter(scheme)
                      + "; change that, or try stepping=implicit"
                  : "; raise dt"));
    }
    return new TimeStep((long) count, divide(from, to, (long) count));
  }

  /** Δt = C·Δx²/(2π(2p+1)), with the factor 2π of the authors' scripts. */
  public static double parabolic(Setup setup, double[] constants) {
    double dx = setup.spacing();
    requirePaperDegree(setup);
    return constants[setup.degree()] / (2 * setup.degree() + 1) * dx * dx / (2 * Math.PI);
  }

  private static double paper(LinearScheme scheme) {
    Setup setup = scheme.setup();
    requirePaperDegree(setup);
    return scheme.stepLimits().paper();
  }

  private static void requirePaperDegree(Setup setup) {
    if (setup.degree() > 2) {
      throw new InputException(
          setup.what("dt") + ": the paper has steps for degrees 0 to 2 only; use dt=auto");
    }
  }

  /** In decimal, so that a continued run finds the very same step as the unbroken one. */
  private static double divide(double from, double to, long count) {
    return BigDecimal.valueOf(to)
        .subtract(BigDecimal.valueOf(from))
        .divide(BigDecimal.valueOf(count), MathContext.DECIMAL128)
        .doubleValue();
  }
}
