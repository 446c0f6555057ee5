package telegraph.internal.plane.medium;

import java.util.Optional;
import telegraph.internal.plane.operator.Sites;

/** What the materials and the data put into the equations. */
public record Medium(
    Material scattering,
    Material absorption,
    Optional<PlaneDatum> source,
    Optional<PlaneDatum> inflow) {
  /** One material everywhere, without data. */
  public static Medium uniform(Sites pieces, double scattering, double absorption) {
    return new Medium(
        Material.constant(pieces, scattering),
        Material.constant(pieces, absorption),
        Optional.empty(),
        Optional.empty());
  }

  public Medium withoutData() {
    return new Medium(scattering, absorption, Optional.empty(), Optional.empty());
  }

  /** The most that the data used so far can add to the root mean square of f in this time. */
  public double input(double duration) {
    return 2 * inflow.map(PlaneDatum::largest).orElse(0.0)
        + duration * source.map(PlaneDatum::largest).orElse(0.0);
  }
}
