package telegraph.internal.survey;

import telegraph.internal.setup.Kinetics;
import telegraph.internal.setup.Setup;

/**
 * The lengths on which an equation changes ρ in a material of scattering σ and absorption a.
 *
 * @param epsilon 0 for heat, and 1 over the speed for advection
 * @param meanSquare ⟨v²⟩
 * @param scatters false for advection
 */
public record Scales(double epsilon, double meanSquare, boolean scatters) {
  /** Fronts fade like exp(−σt/2ε²), so none is left once σt/ε² is past this. */
  private static final double FADED = 50;

  /**
   * @param speed that of advection
   */
  public static Scales of(Setup setup, double speed) {
    Kinetics kind = Kinetics.of(setup.model());
    if (!kind.scatters()) {
      return new Scales(1 / Math.max(1e-100, Math.abs(speed)), 1, false);
    }
    double epsilon = kind.relaxes() ? setup.parameters().get(Kinetics.EPSILON) : 0;
    return new Scales(epsilon, kind.hasOrdinates() ? 1.0 / 3 : 1, true);
  }

  /** Whether there are directions that graze a wall, and make a boundary layer there. */
  public boolean hasManyDirections() {
    return meanSquare < 1;
  }

  /** κ, where a steady ρ falls like exp(−κx) far from its source. */
  public double attenuation(double scattering, double absorption) {
    return Math.min(
        Math.sqrt(absorption * resistance(scattering, absorption)),
        collisions(scattering, absorption));
  }

  /** One over the mean free path. */
  public double collisions(double scattering, double absorption) {
    return epsilon == 0
        ? Double.POSITIVE_INFINITY
        : (scatters ? scattering / epsilon : 0) + epsilon * absorption;
  }

  /** The slope of ρ that drives a unit current. */
  public double resistance(double scattering, double absorption) {
    return ((scatters ? scattering : 0) + epsilon * epsilon * absorption) / meanSquare;
  }

  /** About how far ρ spreads in a time, by flight or by diffusion. */
  public double reach(double scattering, double time) {
    return Math.min(time / epsilon, Math.sqrt(time / resistance(scattering, 0)));
  }

  /** Whether ρ still has a sharp front, with nothing at all ahead of it. */
  public boolean hasFronts(double scattering, double time) {
    return !scatters || scattering * time < FADED * epsilon * epsilon;
  }
}
