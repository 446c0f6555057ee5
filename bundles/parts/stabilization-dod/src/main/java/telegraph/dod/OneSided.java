package telegraph.dod;

import org.jspecify.annotations.Nullable;
import telegraph.api.Form;
import telegraph.api.Patch;
import telegraph.api.Polynomial;
import telegraph.api.Space;
import telegraph.api.Upwinding;

/**
 * The terms of a small cell c that leans on its partner n alone. At its far face, the one away from
 * n, it shows two traces: its own with the weight κ, and that of n, extended, with η = 1 − κ.
 *
 * @param side where n lies
 */
record OneSided(Space space, int cell, int side, double kappa) {

  /** What the background form, scaled by κ, lacks; {@code beyond} lies across the far face. */
  Form terms(Upwinding flux, @Nullable OneSided beyond) {
    Patch patch = space.patch(cell);
    Polynomial own = patch.polynomial(0);
    Polynomial partner = patch.polynomial(side);
    return patch
        .integral(partner.dx(), own.minus(partner))
        .minus(patch.integral(own, partner.dx()))
        .plus(farFace(patch, flux, beyond))
        .times(1 - kappa);
  }

  private Form farFace(Patch patch, Upwinding flux, @Nullable OneSided beyond) {
    Polynomial partner = patch.polynomial(side);
    if (space.mesh().isWall(cell, -side)) {
      return atFarFace(patch, partner, partner).times(-side);
    }
    Form withNeighbour = pair(patch, flux, partner, patch.polynomial(-side));
    // The cell beyond adds the other half of the pair of extended traces.
    return beyond == null
        ? withNeighbour
        : withNeighbour
            .times(beyond.kappa)
            .plus(
                pair(patch, flux, partner, patch.polynomial(-2 * side))
                    .times((1 - beyond.kappa) / 2));
  }

  /** H(u)·⟦w⟧ for one trace from each side. */
  private Form pair(Patch patch, Upwinding flux, Polynomial inner, Polynomial outer) {
    Polynomial left = side < 0 ? inner : outer;
    Polynomial right = side < 0 ? outer : inner;
    return atFarFace(
        patch, left.times(flux.left()).plus(right.times(flux.right())), left.minus(right));
  }

  private Form atFarFace(Patch patch, Polynomial u, Polynomial w) {
    return side < 0 ? patch.atRightFace(u, w) : patch.atLeftFace(u, w);
  }
}
