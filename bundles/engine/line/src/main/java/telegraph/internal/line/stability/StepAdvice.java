package telegraph.internal.line.stability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ejml.data.Complex_F64;
import telegraph.api.ButcherPair;
import telegraph.api.ButcherTable;
import telegraph.api.Mesh;
import telegraph.internal.line.Advice;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.forms.SbpDefects;
import telegraph.internal.parts.Kind;
import telegraph.internal.stages.StabilityFunction;
import telegraph.internal.stages.Stepping;
import telegraph.internal.text.Numbers;
import telegraph.internal.timing.TimeStep;

/** What a user should know about a step: why it is short, and what it may spoil. */
public final class StepAdvice {
  /** Stabilized cuts enlarge the operators by less than this. */
  private static final double SMALL_CELL_ENLARGEMENT = 20;

  /** Steps of noise that cost little beside any run. */
  private static final int SHORT_TRIAL = 250;

  private static final int LONG_TRIAL = 10_000;

  private StepAdvice() {}

  /** Whether the last step leaves a term of size Δt/ε in g, beside a sound ρ. */
  public static boolean spoilsG(LineScheme scheme, double dt) {
    return splitsWithoutGsa(scheme)
        && scheme.pair().type() == ButcherPair.Type.I
        && dt > scheme.model().epsilon();
  }

  /** The warnings that so many steps of this length deserve. */
  public static List<String> aboutSteps(LineScheme scheme, double dt, long count) {
    List<String> warnings = new ArrayList<>();
    boolean currents =
        !scheme.problem().isPeriodic()
            && splitsWithoutGsa(scheme)
            && dt > 1e-3 * scheme.model().epsilon();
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
    if (isPastTheLimit(scheme, dt, count)) {
      warnings.add(
          "the step is unstable, and what grows may have spoilt the result: "
              + tooLong(scheme, dt));
    }
    return warnings;
  }

  /** What sets the stable step. */
  public static String limiter(LineScheme scheme) {
    Mesh mesh = scheme.space().mesh();
    List<Integer> small =
        new ArrayList<>(mesh.foilCells().isEmpty() ? mesh.smallCells() : mesh.foilCells());
    if (scheme.stableStep().enlargement() > SMALL_CELL_ENLARGEMENT && !small.isEmpty()) {
      String cell =
          mesh.describe(Collections.min(small, Comparator.comparingDouble(mesh::fraction)));
      return mesh.foilCells().isEmpty()
          ? "the small " + cell + " under " + scheme.choice(Kind.STABILIZATION)
          : "the thin foil in " + cell;
    }
    String tableau = scheme.choice(Kind.TABLEAU);
    String epsilon = " at epsilon=" + Numbers.brief(scheme.model().epsilon());
    if (losesParabolicLimit(scheme)) {
      return tableau + ", which is of type " + scheme.pair().type() + " but not GSA," + epsilon;
    }
    if (scheme.model().hasG() && scheme.medium().scattering().least() == 0) {
      return "the speed 1/epsilon where nothing scatters," + epsilon;
    }
    return scheme.model().hasG() && scheme.stepping() == Stepping.EXPLICIT
        ? "the explicit table of " + tableau + epsilon
        : "the stability region of " + tableau + " on " + mesh.backgroundCells() + " cells";
  }

  /** The likely cause of a blow-up, and the remedy. */
  public static String aboutBlowUp(LineScheme scheme, double dt) {
    boolean implicit = scheme.stepping() == Stepping.IMPLICIT;
    if (Advice.conditioningError(scheme) > 1e-4) {
      return scheme.choice(Kind.STABILIZATION)
          + " is ill-conditioned on these cuts at this degree, so round-off is the likely cause";
    }
    if (!implicit && dt > scheme.stableStep().dt()) {
      return tooLong(scheme, dt);
    }
    Optional<String> notSbp = SbpDefects.of(scheme.discretization(), 1e-12).failure();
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

  public static boolean losesParabolicLimit(LineScheme scheme) {
    return splitsWithoutGsa(scheme)
        && scheme.pair().type() != ButcherPair.Type.I
        && scheme.model().epsilon() <= Math.max(1e-3, scheme.space().mesh().spacing() / 2);
  }

  /** By the table's stability function far out on the negative axis. */
  private static boolean keepsStiffModes(ButcherTable table) {
    return new StabilityFunction(table).at(new Complex_F64(-1e6, 0)).getMagnitude() > 0.9;
  }

  /** A step just past the limit spoils a result long before it blows up. */
  private static boolean isPastTheLimit(LineScheme scheme, double dt, long count) {
    if (scheme.stepping() == Stepping.IMPLICIT || TimeStep.isAutomatic(scheme.settings())) {
      return false;
    }
    // Whichever is cheaper comes first: the trial, or the step that is known to be stable.
    boolean cheap = count < 2 * LONG_TRIAL && scheme.space().mesh().splits().size() < 100;
    if (!cheap && dt <= scheme.stableStep().dt()) {
      return false;
    }
    int steps = (int) Math.max(8, Math.min(count, cheap ? SHORT_TRIAL : LONG_TRIAL));
    return !Growth.noiseStaysSmall(
            Growth.balancedIncrement(scheme, Growth.excerpt(scheme), dt), steps)
        && dt > scheme.stableStep().dt();
  }

  private static String tooLong(LineScheme scheme, double dt) {
    return "dt = "
        + Numbers.brief(dt)
        + " is too long for "
        + limiter(scheme)
        + "; a stable dt is "
        + Numbers.rounded(scheme.stableStep().dt(), 3)
        + " (dt=auto)";
  }

  private static boolean splitsWithoutGsa(LineScheme scheme) {
    return scheme.model().hasG()
        && scheme.stepping() == Stepping.IMEX
        && !scheme.pair().isGloballyStifflyAccurate();
  }
}
