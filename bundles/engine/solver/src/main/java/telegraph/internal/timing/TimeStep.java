package telegraph.internal.timing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import telegraph.api.InputException;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.scheme.StepAdvice;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.stages.Stepping;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Words;

/** Turns the settings {@code dt} and {@code steps} into equal steps. */
public record TimeStep(long count, double dt) {
  /** A quotient this close above a whole number is that number, spoilt by rounding. */
  private static final double NOISE = 1e-12;

  /** The longest step that the settings allow, for a simulation that has reached {@code time}. */
  public static double longest(Scheme scheme, double time) {
    Case settings = scheme.settings();
    Optional<Long> steps = settings.find(CoreSettings.STEPS);
    if (steps.isPresent()) {
      if (settings.end() <= time) {
        throw new InputException(
            "steps: divides the time up to end, so end must be after " + Numbers.full(time));
      }
      return divide(time, settings.end(), steps.get());
    }
    String word = settings.get(CoreSettings.DT).toLowerCase(Locale.ROOT);
    boolean implicit = scheme.stepping() == Stepping.IMPLICIT;
    if (settings.hasAutomaticStep()) {
      return (implicit ? ImplicitStep.of(scheme) : scheme.stepLimits().stable())
          / settings.stepDivisor();
    }
    if (word.equals("paper")) {
      return implicit ? ImplicitStep.ofThePaper(settings) : paper(scheme);
    }
    if (word.matches("[a-z]+") && !word.equals("pi")) {
      throw new InputException(
          settings.what("dt")
              + ": "
              + Words.unknown("word", word, List.of("auto", "paper"))
              + ", or give a number");
    }
    double dt = Numbers.constant(settings.what("dt"), word);
    if (!(dt > 0)) {
      throw new InputException(
          settings.what("dt") + ": " + Words.quote(word) + " is not a positive number");
    }
    return dt;
  }

  /** The fewest equal steps from one time to a later one, none longer than {@code longest}. */
  public static TimeStep between(Scheme scheme, double from, double to, double longest) {
    double count =
        Math.max(1, Math.ceil((to - from) / longest * (1 - NOISE) - 4 * Math.ulp(to) / longest));
    if (!(count <= CoreSettings.MOST_STEPS)) {
      boolean automatic =
          scheme.stepping() != Stepping.IMPLICIT && scheme.settings().hasAutomaticStep();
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
  public static double parabolic(Case settings, double[] constants) {
    double dx = settings.spacing();
    requirePaperDegree(settings);
    return constants[settings.degree()] / (2 * settings.degree() + 1) * dx * dx / (2 * Math.PI);
  }

  private static double paper(Scheme scheme) {
    Case settings = scheme.settings();
    requirePaperDegree(settings);
    return scheme.stepLimits().paper();
  }

  private static void requirePaperDegree(Case settings) {
    if (settings.degree() > 2) {
      throw new InputException(
          settings.what("dt") + ": the paper has steps for degrees 0 to 2 only; use dt=auto");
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
