package telegraph.internal.run.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.plane.state.PlaneSnapshot;
import telegraph.internal.plot.Contour;
import telegraph.internal.plot.Outline;
import telegraph.internal.plot.Palette;
import telegraph.internal.plot.PlaneMap;
import telegraph.internal.plot.Scale;
import telegraph.internal.plot.Strokes;
import telegraph.internal.plot.Tag;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.setup.Quantity;
import telegraph.internal.view.HeatUnits;

/**
 * A temperature over a shape, with its isotherms, the lines of its heat flow, and the names of the
 * materials.
 */
final class ThermalMap {
  private static final int INTERFACES = 0x222222;

  /**
   * A section that is more slender than this gets a detail too, which is about as slender as the
   * second number.
   */
  private static final double SLENDER = 4;

  private static final double DETAIL = 2;

  /** Shares of an isotherm at which its value may stand. */
  private static final double[] LABELS = {0.72, 0.8, 0.64, 0.88, 0.56, 0.3, 0.2, 0.4, 0.1, 0.95};

  private ThermalMap() {}

  static PlaneMap of(
      String title, PlaneProblem problem, HeatUnits units, PlaneSnapshot snapshot, Pixels pixels) {
    double[] box = pixels.box();
    PieceMesh mesh = snapshot.space().mesh();
    double[][] temperatures = temperatures(snapshot, pixels);
    List<Contour> isotherms = Contour.of(temperatures, box);
    List<Outline> lines = new ArrayList<>();
    List<Tag> tags = new ArrayList<>(MaterialTags.of(problem, mesh, pixels));
    Optional<Quantity> flux = snapshot.quantities().stream().filter(Quantity::isVector).findFirst();
    if (!isotherms.isEmpty() && flux.isPresent()) {
      FlowLines flow =
          new FlowLines(snapshot, snapshot.find(flux.get()).orElseThrow(), units.turns(), box);
      lines.add(new Outline("heat flow", flow.lines(isotherms), 0.7, 0x8a1c7c));
    }
    lines.add(
        new Outline(
            "isotherms",
            isotherms.stream()
                .flatMap(isotherm -> isotherm.strokes().stream())
                .map(stroke -> Strokes.thinned(stroke, box))
                .toList(),
            0.5,
            0x3d4f5c));
    lines.removeIf(outline -> outline.strokes().isEmpty());
    lines.addAll(Outlines.of(mesh, box, INTERFACES));
    isotherms.stream()
        .filter(isotherm -> !isotherm.strokes().isEmpty())
        .map(ThermalMap::label)
        .forEach(tags::add);
    return new PlaneMap(
        title,
        box,
        snapshot.quantities().get(0).symbol(),
        temperatures,
        Scale.LINEAR,
        lines,
        new PlaneMap.Dress(Palette.THERMAL, HeatUnits.LENGTH, tags));
  }

  /**
   * Of a long thin section, the stretch where the temperatures depart most from their medians along
   * it.
   */
  static Optional<double[]> detail(PlaneSnapshot snapshot, Pixels pixels) {
    double[] box = pixels.box();
    boolean flat = box[1] - box[0] > box[3] - box[2];
    int along = flat ? 0 : 2;
    double length = box[along + 1] - box[along];
    double thickness = box[3 - along] - box[2 - along];
    if (length <= SLENDER * thickness) {
      return Optional.empty();
    }
    double[][] values = temperatures(snapshot, pixels);
    double[] departures = new double[flat ? values[0].length : values.length];
    for (int layer = 0; layer < (flat ? values.length : values[0].length); layer++) {
      int own = layer;
      double[] line =
          flat ? values[layer] : Stream.of(values).mapToDouble(row -> row[own]).toArray();
      double[] sorted = DoubleStream.of(line).filter(Double::isFinite).sorted().toArray();
      for (int k = 0; k < line.length; k++) {
        departures[k] +=
            Double.isFinite(line[k]) ? Math.abs(line[k] - sorted[sorted.length / 2]) : 0;
      }
    }
    // Averaged over the length of a detail, so that no jump between two cells decides.
    int reach = (int) Math.ceil(departures.length * DETAIL * thickness / length / 2);
    double[] nearby = new double[departures.length];
    Arrays.setAll(
        nearby,
        k ->
            IntStream.range(Math.max(0, k - reach), Math.min(departures.length, k + reach + 1))
                .mapToDouble(other -> departures[other] * (reach - Math.abs(other - k)))
                .sum());
    int centre =
        IntStream.range(0, nearby.length)
            .reduce((one, other) -> nearby[other] > nearby[one] ? other : one)
            .orElseThrow();
    double start = (flat ? pixels.x(centre) : pixels.y(centre)) - DETAIL * thickness / 2;
    double[] detail = box.clone();
    detail[along] = Math.max(box[along], Math.min(start, box[along + 1] - DETAIL * thickness));
    detail[along + 1] = Math.min(box[along + 1], detail[along] + DETAIL * thickness);
    return Optional.of(detail);
  }

  private static double[][] temperatures(PlaneSnapshot snapshot, Pixels pixels) {
    return Scanline.map(snapshot, 0, pixels);
  }

  private static Tag label(Contour isotherm) {
    double[] longest = isotherm.strokes().get(0);
    return new Tag(
        isotherm.name(),
        DoubleStream.of(LABELS)
            .mapToInt(share -> 2 * (int) (share * longest.length / 2))
            .mapToObj(k -> new double[] {longest[k], longest[k + 1]})
            .toList(),
        false);
  }
}
