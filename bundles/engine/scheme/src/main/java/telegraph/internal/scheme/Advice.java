package telegraph.internal.scheme;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import telegraph.api.ButcherPair;
import telegraph.api.Mesh;
import telegraph.internal.linalg.BandMatrix;
import telegraph.internal.parts.Kind;
import telegraph.internal.text.Numbers;

/** What a user should know about a scheme: its weak points, and why its step is short. */
public final class Advice {
  /** Stabilized cuts enlarge the operators by less than this. */
  private static final double SMALL_CELL_ENLARGEMENT = 20;

  private static final double NOTICEABLE = 1e-8;

  private Advice() {}

  /**
   * The relative round-off that the cuts cause, roughly. The entries of a norm matrix at a cut can
   * dwarf the masses that they are added to, and so can those of D^ρ·D^g the terms of the
   * neighbours.
   */
  public static double conditioningError(Scheme scheme) {
    BandMatrix norm = scheme.discretization().norm();
    BandMatrix derivative = scheme.equations().rho();
    double swamping = norm.maxAbs() / norm.common().maxAbs();
    if (scheme.physics().model() == Physics.Model.HEAT) {
      double size = derivative.common().maxAbs();
      double stiffness = size * (scheme.space().mesh().right() - scheme.space().mesh().left());
      double enlargement = derivative.maxAbs() / size;
      swamping = Math.max(swamping, enlargement > 1e4 ? enlargement * stiffness : 0);
    }
    return Math.ulp(1.0) * swamping;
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
    if (losesParabolicLimit(scheme)) {
      warnings.add(
          scheme.choice(Kind.TABLEAU)
              + " is of type II but not GSA: at this small epsilon it needs far shorter steps than a GSA pair");
    }
    double roundOff = conditioningError(scheme);
    if (roundOff > NOTICEABLE) {
      warnings.add(
          scheme.choice(Kind.STABILIZATION)
              + " is ill-conditioned on these cuts at this degree: round-off may reach "
              + Numbers.rounded(Math.min(1, roundOff), 1)
              + " of the solution");
    }
    ButcherPair pair = scheme.pair();
    Optional<String> firstOrder = pair.stages() > 2 ? pair.failedCondition(2) : Optional.empty();
    if (firstOrder.isPresent()) {
      warnings.add(scheme.choice(Kind.TABLEAU) + " has only order 1: " + firstOrder.get());
    }
    return warnings;
  }

  /** The warning that this step deserves, if any. */
  public static Optional<String> aboutStep(Scheme scheme, double dt) {
    return splitsWithoutGsa(scheme)
            && scheme.pair().type() == ButcherPair.Type.I
            && dt > scheme.physics().epsilon()
        ? Optional.of(
            scheme.choice(Kind.TABLEAU)
                + " is not GSA: rho is sound, but g carries a spurious term of size dt/epsilon")
        : Optional.empty();
  }

  /** What sets the stable step. */
  public static String limiter(Scheme scheme) {
    Mesh mesh = scheme.space().mesh();
    if (scheme.stableStep().enlargement() > SMALL_CELL_ENLARGEMENT
        && !mesh.smallCells().isEmpty()) {
      int smallest = Collections.min(mesh.smallCells(), Comparator.comparingDouble(mesh::fraction));
      return "the small " + mesh.describe(smallest) + " under " + scheme.choice(Kind.STABILIZATION);
    }
    String tableau = scheme.choice(Kind.TABLEAU);
    String epsilon = " at epsilon=" + Numbers.brief(scheme.physics().epsilon());
    if (losesParabolicLimit(scheme)) {
      return tableau + ", which is of type II but not GSA," + epsilon;
    }
    return scheme.physics().hasG() && scheme.stepping() == Stepping.EXPLICIT
        ? "the explicit table of " + tableau + epsilon
        : "the stability region of " + tableau + " on " + mesh.backgroundCells() + " cells";
  }

  /** The likely cause of a blow-up, and the remedy. */
  public static String aboutBlowUp(Scheme scheme, double dt) {
    boolean implicit = scheme.stepping() == Stepping.IMPLICIT;
    if (!implicit && dt > scheme.stableStep().dt()) {
      return "dt = "
          + Numbers.brief(dt)
          + " is too long for "
          + limiter(scheme)
          + "; a stable dt is "
          + Numbers.rounded(scheme.stableStep().dt(), 3)
          + " (dt=auto)";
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
        && scheme.physics().epsilon() <= Math.max(1e-3, scheme.space().mesh().spacing() / 2);
  }

  private static boolean splitsWithoutGsa(Scheme scheme) {
    return scheme.physics().hasG()
        && scheme.stepping() == Stepping.IMEX
        && !scheme.pair().isGloballyStifflyAccurate();
  }
}
