package telegraph.internal.view;

import java.util.List;
import java.util.Optional;
import telegraph.internal.settings.ModelChoice;
import telegraph.internal.solver.Simulation;

/**
 * The units of a thermal model. A flow is that through a unit of each direction that the case
 * leaves out.
 *
 * @param flow that of a heat flow
 * @param size that of the size of a wall
 * @param per what a flow is the flow through, in words
 * @param turns how often the body is turned about x = 0, so that its depth grows as this power of x
 */
public record HeatUnits(String flow, String size, String per, int turns) {
  public static final String LENGTH = "m";
  public static final String FLUX = "W/m²";

  /** Empty for a model whose numbers have no units. */
  public static Optional<HeatUnits> of(Simulation simulation) {
    if (!ModelChoice.isThermal(simulation.setup().model())) {
      return Optional.empty();
    }
    Object geometry = simulation.settings().values().getOrDefault("geometry", "planar");
    int turns = List.of("planar", "axisymmetric", "spherical").indexOf(geometry.toString());
    return Optional.of(
        switch (turns + (simulation.setup().isPlane() ? 1 : 0)) {
          case 0 -> new HeatUnits(FLUX, "m²/m²", "per square metre of wall", turns);
          case 1 ->
              new HeatUnits(
                  "W/m", "m²/m", turns == 0 ? "per metre of depth" : "per metre of length", turns);
          default -> new HeatUnits("W", "m²", "through the whole surface", turns);
        });
  }

  /** A heading or the label of an axis. */
  public static String with(String name, String unit) {
    return name + " [" + unit + "]";
  }
}
