package telegraph.internal.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import telegraph.api.InputException;
import telegraph.api.Mesh;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.line.forms.Consistency;
import telegraph.internal.line.forms.SbpDefects;
import telegraph.internal.line.medium.Jumps;
import telegraph.internal.parts.Kind;
import telegraph.internal.text.Numbers;

/** What a user should know about a scheme: its weak points. */
public final class Advice {

  private static final double NOTICEABLE = 1e-8;

  /** Far above the round-off of any form. */
  private static final double LEAK = 1e-11;

  private Advice() {}

  /**
   * The relative round-off that the cuts cause, roughly. The entries of a norm matrix at a cut can
   * dwarf the masses that they are added to, and so can those of D^ρ·D^g the terms of the
   * neighbours.
   */
  public static double conditioningError(DiscreteLine discrete) {
    BandMatrix norm = discrete.discretization().norm();
    BandMatrix derivative = discrete.equations().terms().rho();
    double swamping = norm.maxAbs() / norm.common().maxAbs();
    if (discrete.model().order() == 2) {
      double size = derivative.common().maxAbs();
      double stiffness = size * (discrete.space().mesh().right() - discrete.space().mesh().left());
      double enlargement = derivative.maxAbs() / size;
      swamping = Math.max(swamping, enlargement > 1e4 ? enlargement * stiffness : 0);
    }
    return Math.ulp(1.0) * swamping;
  }

  /** Refuses to run a scheme whose round-off may be as large as its solution. */
  public static void requireDigits(DiscreteLine discrete) {
    BandMatrix norm = discrete.discretization().norm();
    if (Math.ulp(1.0) * norm.maxAbs() > norm.common().maxAbs()) {
      throw new InputException(
          discrete.setup().choice(Kind.STABILIZATION)
              + " has a norm matrix so ill-conditioned on these cuts at this degree"
              + " that round-off would swamp the solution; lower the degree, or take another stabilization");
    }
  }

  public static List<String> warnings(DiscreteLine discrete) {
    List<String> warnings = new ArrayList<>();
    Optional<String> notSbp = SbpDefects.of(discrete.discretization(), 0.1).failure();
    if (notSbp.isPresent()) {
      warnings.add(
          discrete.setup().choice(Kind.STABILIZATION)
              + " is not SBP here ("
              + notSbp.get()
              + "), so the energy may grow");
    }
    if (Consistency.conservation(discrete.discretization()) > LEAK) {
      warnings.add(
          discrete.setup().choice(Kind.STABILIZATION)
              + " does not conserve mass here; verify shows by how much");
    }
    warnings.addAll(aboutMaterials(discrete));

    aboutRoundOff(discrete).ifPresent(warnings::add);

    return warnings;
  }

  /** Empty unless the cuts cost digits that a user would miss. */
  public static Optional<String> aboutRoundOff(DiscreteLine discrete) {
    double roundOff = conditioningError(discrete);
    return roundOff > NOTICEABLE && !discrete.setup().isGraded()
        ? Optional.of(
            discrete.setup().choice(Kind.STABILIZATION)
                + " is ill-conditioned on these cuts at this degree: round-off may reach "
                + Numbers.rounded(Math.min(1, roundOff), 1)
                + " of the solution")
        : Optional.empty();
  }

  /** Of jumps without an interface, interfaces that are reached across, and thin foils. */
  public static List<String> aboutMaterials(DiscreteLine discrete) {
    if (!discrete.problem().goesPastThePaper() || discrete.setup().isGraded()) {
      return List.of();
    }
    Mesh mesh = discrete.space().mesh();
    List<String> warnings =
        new ArrayList<>(Jumps.warnings(discrete.layering(), discrete.setup().end() / Math.E));
    Consistency.crossedInterface(discrete.discretization())
        .ifPresent(
            cell ->
                warnings.add(
                    discrete.setup().choice(Kind.STABILIZATION)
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
}
