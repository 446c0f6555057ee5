package telegraph.internal.scheme;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import telegraph.api.ButcherPair;
import telegraph.api.InputException;
import telegraph.api.Mesh;
import telegraph.internal.linalg.BandMatrix;
import telegraph.internal.medium.Jumps;
import telegraph.internal.parts.Kind;
import telegraph.internal.text.Numbers;

/** What a user should know about a scheme: its weak points, and why its step is short. */
public final class Advice {
  /** Stabilized cuts enlarge the operators by less than this. */
  private static final double SMALL_CELL_ENLARGEMENT = 20;

  private static final double NOTICEABLE = 1e-8;

  /** Far above the round-off of any form. */
  private static final double LEAK = 1e-11;

  /** Steps of noise that cost little beside any run, and the most that a long run is given. */
  private static final int SHORT_TRIAL = 250;

  private static final int LONG_TRIAL = 10_000;

  private Advice() {}

  /**
   * The relative round-off that the cuts cause, roughly. The entries of a norm matrix at a cut can
   * dwarf the masses that they are added to, and so can those of D^ρ·D^g the terms of the
   * neighbours.
   */
  public static double conditioningError(Scheme scheme) {
    BandMatrix norm = scheme.discretization().norm();
    BandMatrix derivative = scheme.equations().terms().rho();
    double swamping = norm.maxAbs() / norm.common().maxAbs();
    if (scheme.model().order() == 2) {
      double size = derivative.common().maxAbs();
      double stiffness = size * (scheme.space().mesh().right() - scheme.space().mesh().left());
      double enlargement = derivative.maxAbs() / size;
      swamping = Math.max(swamping, enlargement > 1e4 ? enlargement * stiffness : 0);
    }
    return Math.ulp(1.0) * swamping;
  }

  /** Refuses to run a scheme whose round-off may be as large as its solution. */
  public static void requireDigits(Scheme scheme) {
    BandMatrix norm = scheme.discretization().norm();
    if (Math.ulp(1.0) * norm.maxAbs() > norm.common().maxAbs()) {
      throw new InputException(
          scheme.choice(Kind.STABILIZATION)
              + " has a norm matrix so ill-conditioned on these cuts at this degree"
              + " that round-off would swamp the solution; lower the degree, or take another stabilization");
    }
  }

  public static List<String> warnings(Scheme scheme) {
    List<String> warnings = new ArrayList<>(scheme.settings().warnings());
    Optional<String> notSbp = SbpDefects.of(scheme.discretization(), 0.1).failure();
    if (notSbp.isPresent()) {
      warnings.add(
          scheme.choice(Kind.STABILIZATION)
              + " is not SBP here ("
              + notSbp.get()
              + "), so the energy may grow");
    }
    if (Consistency.conservation(scheme.discretization()) > LEAK) {
      warnings.add(
          scheme.choice(Kind.STABILIZATION)
              + " does not conserve mass here; verify shows by how much");
    }
    warnings.addAll(aboutMaterials(scheme));
    if (losesParabolicLimit(scheme)) {
      warnings.add(
          scheme.choice(Kind.TABLEAU)
              + " is of type "
              + scheme.pair().type()
              + " but not GSA: at this small epsilon it needs far shorter steps than a GSA pair");
    }
    aboutRoundOff(scheme).ifPresent(warnings::add);
    ButcherPair pair = scheme.pair();
    Optional<String> firstOrder = pair.stages() > 2 ? pair.failedCondition(2) : Optional.empty();
    if (firstOrder.isPresent()) {
      warnings.add(scheme.choice(Kind.TABLEAU) + " has only order 1: " + firstOrder.get());
    }
    return warnings;
  }

  /** Whether the last step leaves a term of size Δt/ε in g, beside a sound ρ. */
  public static boolean spoilsG(Scheme scheme, double dt) {
    return splitsWithoutGsa(scheme)
        && scheme.pair().type() == ButcherPair.Type.I
        && dt > scheme.model().epsilon();
  }

  /** The warnings that so many steps of this length deserve. */
  public static List<String> aboutSteps(Scheme scheme, double dt, long count) {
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
    if (isPastTheLimit(scheme, dt, count)) {
      warnings.add(
          "the step is unstable, and what grows may have spoilt the result: "
              + tooLong(scheme, dt));
    }
    return warnings;
  }

  /** A step just past the limit spoils a result long before it blows up. */
  private static boolean isPastTheLimit(Scheme scheme, double dt, long count) {
    if (scheme.stepping() == Stepping.IMPLICIT || TimeStep.isAutomatic(scheme.settings())) {
      return false;
    }
    // Whichever is cheaper comes first: the trial, or the step that is known to be stable.
    boolean cheap = count < 2 * LONG_TRIAL && scheme.space().mesh().splits().size() < 100;
    if (!cheap && dt <= scheme.stableStep().dt()) {
      return false;
    }
    int steps = (int) Math.max(8, Math.min(count / 2, cheap ? SHORT_TRIAL : LONG_TRIAL));
    return !Growth.noiseStaysSmall(
            Growth.balancedIncrement(scheme, Growth.excerpt(scheme), dt), steps)
        && dt > scheme.stableStep().dt();
  }

  private static String tooLong(Scheme scheme, double dt) {
    return "dt = "
        + Numbers.brief(dt)
        + " is too long for "
        + limiter(scheme)
        + "; a stable dt is "
        + Numbers.rounded(scheme.stableStep().dt(), 3)
        + " (dt=auto)";
  }

  /** Empty unless the cuts cost digits that a user would miss. */
  public static Optional<String> aboutRoundOff(Scheme scheme) {
    double roundOff = conditioningError(scheme);
    return roundOff > NOTICEABLE
        ? Optional.of(
            scheme.choice(Kind.STABILIZATION)
                + " is ill-conditioned on these cuts at this degree: round-off may reach "
                + Numbers.rounded(Math.min(1, roundOff), 1)
                + " of the solution")
        : Optional.empty();
  }

  /** Of jumps without an interface, interfaces that are reached across, and thin foils. */
  public static List<String> aboutMaterials(Scheme scheme) {
    if (scheme.problem().isPlain() && !scheme.problem().hasStructure()) {
      return List.of();
    }
    Mesh mesh = scheme.space().mesh();
    List<String> warnings =
        new ArrayList<>(Jumps.warnings(scheme.layering(), scheme.settings().end() / Math.E));
    Consistency.crossedInterface(scheme.discretization())
        .ifPresent(
            cell ->
                warnings.add(
                    scheme.choice(Kind.STABILIZATION)
                        + " reaches across the interface at x = "
                        + Numbers.brief(mesh.position(cell, -1))
                        + ", which costs the order"));
    List<Integer> foils = mesh.foilCells();
    if (!foils.isEmpty()) {
      warnings.add(
          mesh.describe(foils.get(0))
              + " is a thin foil between closed faces, and stays unstabilized"
              + (foils.size() > 1 ? ", like " + (foils.size() - 1) + " more" : "")
              + ": it limits explicit steps, but not stepping=implicit or end=steady");
    }
    return warnings;
  }

  /** What sets the stable step. */
  public static String limiter(Scheme scheme) {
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
  public static String aboutBlowUp(Scheme scheme, double dt) {
    boolean implicit = scheme.stepping() == Stepping.IMPLICIT;
    if (conditioningError(scheme) > 1e-4) {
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

  private static boolean losesParabolicLimit(Scheme scheme) {
    return splitsWithoutGsa(scheme)
        && scheme.pair().type() != ButcherPair.Type.I
        && scheme.model().epsilon() <= Math.max(1e-3, scheme.space().mesh().spacing() / 2);
  }

  private static boolean splitsWithoutGsa(Scheme scheme) {
    return scheme.model().hasG()
        && scheme.stepping() == Stepping.IMEX
        && !scheme.pair().isGloballyStifflyAccurate();
  }
}
