package telegraph.internal.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.Complex_F64;
import telegraph.api.ButcherPair;
import telegraph.api.ButcherTable;
import telegraph.internal.parts.Kind;
import telegraph.internal.stages.StabilityFunction;
import telegraph.internal.stages.Stepping;
import telegraph.internal.text.Numbers;

/** What a user should know about a step: why it is short, and what it may spoil. */
public final class StepAdvice {

  private StepAdvice() {}

  /** Whether the last step leaves a term of size Δt/ε in g, beside a sound ρ. */
  public static boolean spoilsG(DiscreteProblem scheme, double dt) {
    return splitsWithoutGsa(scheme)
        && scheme.pair().type() == ButcherPair.Type.I
        && dt > scheme.equations().epsilon();
  }

  /** The warnings that so many steps of this length deserve. */
  public static List<String> aboutSteps(LinearScheme scheme, double dt, long count) {
    List<String> warnings = new ArrayList<>();
    boolean currents =
        !scheme.problem().isPeriodic()
            && splitsWithoutGsa(scheme)
            && dt > 1e-3 * scheme.equations().epsilon();
    if (spoilsG(scheme, dt) || currents) {
      warnings.add(
          scheme.choice(Kind.TABLEAU)
              + " is not GSA: rho is sound, but g "
              + (currents ? "and the currents carry" : "carries")
              + " a spurious term of size dt/epsilon");
    }
    if (scheme.stepping() == Stepping.IMPLICIT
        && !scheme.problem().isPeriodic()
        && keepsStiffModes(scheme.pair().implicit())) {
      warnings.add(
          scheme.choice(Kind.TABLEAU)
              + " does not damp stiff modes: a start out of balance with the walls rings on, in the currents above all");
    }
    // A step just past the limit spoils a result long before it blows up.
    if (scheme.stepping() != Stepping.IMPLICIT
        && !scheme.setup().hasAutomaticStep()
        && scheme.stepLimits().grows(dt, count)) {
      warnings.add(
          "the step is unstable, and what grows may have spoilt the result: "
              + tooLong(scheme, dt));
    }
    return warnings;
  }

  /** The warnings that the tableau deserves at any step. */
  public static List<String> aboutTableau(LinearScheme scheme) {
    List<String> warnings = new ArrayList<>();
    ButcherPair pair = scheme.pair();
    if (losesParabolicLimit(scheme)) {
      warnings.add(
          scheme.choice(Kind.TABLEAU)
              + " is of type "
              + pair.type()
              + " but not GSA: at this small epsilon it needs far shorter steps than a GSA pair");
    }
    Optional<String> firstOrder = pair.stages() > 2 ? pair.failedCondition(2) : Optional.empty();
    if (firstOrder.isPresent()) {
      warnings.add(scheme.choice(Kind.TABLEAU) + " has only order 1: " + firstOrder.get());
    }
    return warnings;
  }

  /** What sets the stable step. */
  public static String limiter(LinearScheme scheme) {
    Optional<String> place = scheme.stepLimits().limiter();
    if (place.isPresent()) {
      return place.get();
    }
    String tableau = scheme.choice(Kind.TABLEAU);
    String epsilon = " at epsilon=" + Numbers.brief(scheme.equations().epsilon());
    if (losesParabolicLimit(scheme)) {
      return tableau + ", which is of type " + scheme.pair().type() + " but not GSA," + epsilon;
    }
    if (scheme.equations().relaxes() && scheme.stepLimits().hasVoid()) {
      return "the speed 1/epsilon where nothing scatters," + epsilon;
    }
    return scheme.equations().relaxes()
            && (scheme.stepping() == Stepping.EXPLICIT || !Parts.hasImplicitTable(scheme.pair()))
        ? "the explicit table of " + tableau + epsilon
        : "the stability region of " + tableau + " on " + scheme.setup().cellsInWords() + " cells";
  }

  /** The likely cause of a blow-up, and the remedy. */
  public static String aboutBlowUp(LinearScheme scheme, double dt) {
    boolean implicit = scheme.stepping() == Stepping.IMPLICIT;
    if (scheme.stepLimits().isIllConditioned()) {
      return scheme.choice(Kind.STABILIZATION)
          + " is ill-conditioned on these cuts at this degree, so round-off is the likely cause";
    }
    if (!implicit && dt > scheme.stepLimits().stable()) {
      return tooLong(scheme, dt);
    }
    Optional<String> notSbp = scheme.stepLimits().sbpFailure();
    if (notSbp.isPresent()) {
      return scheme.choice(Kind.STABILIZATION)
          + " is not SBP ("
          + notSbp.get()
          + "), so no dt may be stable; spectrum shows its growing modes";
    }
    return "dt = "
        + Numbers.brief(dt)
        + " should be stable, so the likely cause is "
        + (implicit
            ? "round-off in a tiny cell, an implicit table that is not A-stable"
            : "a g far from -d(rho)/dx at a small epsilon")
        + " or a flux that is no dual pair; try dt="
        + Numbers.rounded(dt / 10, 1);
  }

  private static boolean losesParabolicLimit(LinearScheme scheme) {
    return splitsWithoutGsa(scheme)
        && scheme.pair().type() != ButcherPair.Type.I
        && scheme.equations().epsilon() <= Math.max(1e-3, scheme.setup().spacing() / 2);
  }

  /** By the table's stability function far out on the negative axis. */
  private static boolean keepsStiffModes(ButcherTable table) {
    return new StabilityFunction(table).at(new Complex_F64(-1e6, 0)).getMagnitude() > 0.9;
  }

  private static String tooLong(LinearScheme scheme, double dt) {
    return "dt = "
        + Numbers.brief(dt)
        + " is too long for "
        + limiter(scheme)
        + "; a stable dt is "
        + Numbers.rounded(scheme.stepLimits().stable(), 3)
        + " (dt=auto)";
  }

  private static boolean splitsWithoutGsa(DiscreteProblem scheme) {
    return scheme.equations().relaxes()
        && scheme.stepping() == Stepping.IMEX
        && Parts.hasImplicitTable(scheme.pair())
        && !scheme.pair().isGloballyStifflyAccurate();
  }
}
