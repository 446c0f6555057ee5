package telegraph.api;

import java.util.Objects;

/**
 * The operators that a flux chooses.
 *
 * @param rho D^ρ, which acts on g in the equation for ρ
 * @param g D^g, which acts on ρ in the equation for g
 * @param advection for transport to the right; transport to the left takes its dual
 */
public record FluxChoice(Blend rho, Blend g, Blend advection) {
  public FluxChoice {
    Objects.requireNonNull(rho, "rho");
    Objects.requireNonNull(g, "g");
    Objects.requireNonNull(advection, "advection");
  }

  /** D^ρ with its dual as D^g, which keeps the energy estimate; advection is upwind. */
  public static FluxChoice dualPair(Blend rho) {
    return new FluxChoice(rho, rho.dual(), Blend.MINUS);
  }
}
