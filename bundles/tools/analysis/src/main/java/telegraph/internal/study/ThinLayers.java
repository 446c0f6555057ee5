package telegraph.internal.study;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.accuracy.LineSurvey;
import telegraph.internal.line.medium.Layering;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.report.Row;
import telegraph.internal.text.Numbers;

/**
 * A layer that is thinner than the background cells keeps its one cell, however many of those there
 * are. Its error then stays in every reading, which stands still and looks converged.
 *
 * @param widest for each layer, under its name, the attenuation lengths of its widest cell
 */
record ThinLayers(Map<String, Double> widest, int degree) {
  /**
   * The error of a cell so many attenuation lengths wide, to the power 2p + 2, shows in six digits.
   */
  private static final double VISIBLE = 1e-5;

  static ThinLayers of(LineScheme scheme) {
    LineSurvey cells = new LineSurvey(scheme);
    Layering layering = scheme.layering();
    Map<String, Double> widest = new LinkedHashMap<>();
    for (int layer = 0; layer < layering.count(); layer++) {
      if (layering.layer(layer).to() - layering.layer(layer).from() < scheme.setup().spacing()) {
        widest.put(
            layering.layer(layer).label()
                + " at x = "
                + Numbers.brief(layering.layer(layer).from()),
            IntStream.range(layering.start(layer), layering.start(layer + 1))
                .mapToDouble(cells::depth)
                .max()
                .orElse(0));
      }
    }
    return new ThinLayers(widest, scheme.setup().degree());
  }

  /** Takes the readings and orders out of the row of a finer mesh that left a layer as it was. */
  void blankIfNotRefined(ThinLayers coarser, Row row, Monitor monitor) {
    widest.forEach(
        (name, depth) -> {
          if (depth > 0.9 * coarser.widest.getOrDefault(name, Double.POSITIVE_INFINITY)
              && Math.pow(depth / (degree + 1), 2 * degree + 2) > VISIBLE) {
            row.replaceAll(
                (key, value) ->
                    key.matches("current_.*|probe_rho|absorbed|order_.*|difference_.*")
                        ? null
                        : value);
            monitor.warn(
                "the layer "
                    + name
                    + " is thinner than a cell, and more cells do not divide it; so the readings would stand still with its error in them, and are left out; run with tolerance=1e-6 instead");
          }
        });
  }
}
