package telegraph.internal.run.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import telegraph.api.Mesh;
import telegraph.internal.line.state.LineSnapshot;
import telegraph.internal.plot.Chart;
import telegraph.internal.plot.Figure;
import telegraph.internal.plot.Marks;
import telegraph.internal.plot.Scale;
import telegraph.internal.setup.Quantity;
import telegraph.internal.view.HeatUnits;
import telegraph.internal.view.Look;

/** The fields as the piecewise polynomials that they are, and their errors. */
public final class SolutionFigure {

  private SolutionFigure() {}

  public static Figure of(LineFields fields, String title, Marks marks) {
    return of(fields, title, marks, Look.KINETIC);
  }

  static Figure of(LineFields fields, String title, Marks marks, Look look) {
    boolean thermal = look == Look.THERMAL;
    List<Chart> panels = new ArrayList<>();
    Scale scale = look.scale();
    LineSnapshot state = fields.computed();
    for (int field = 0; field < state.quantities().size(); field++) {
      Chart.Series computed = Curves.of("computed", state.space(), state.components().get(field));
      List<Chart.Series> series =
          field < fields.exact().size()
              ? List.of(computed, Curves.exact(state.space().mesh(), fields.exact().get(field)))
              : List.of(computed);
      scale = scale.resolve(computed.y()); // the first decides for all
      Quantity quantity = state.quantities().get(field);
      String words = quantity.name().replace('_', ' ');
      String label =
          !thermal
              ? quantity.symbol()
              : quantity.isVector() ? HeatUnits.with(words, HeatUnits.FLUX) : words;
      panels.add(
          new Chart(
              field == 0 ? title : "",
              Chart.Axis.linear(thermal ? HeatUnits.with("x", HeatUnits.LENGTH) : "x"),
              new Chart.Axis(label, scale),
              series,
              marks));
    }
    return new Figure("solution", 1, panels);
  }

  /** Empty unless the exact solution is known, at least in places. */
  public static Optional<Figure> ofError(LineFields fields, String title, Marks marks) {
    return Optional.of(fields)
        .filter(known -> !known.exact().isEmpty())
        .map(Curves::error)
        .filter(error -> DoubleStream.of(error.y()).anyMatch(Double::isFinite))
        .map(
            error ->
                Figure.of(
                    "error",
                    panel(
                        title,
                        Chart.Axis.linear(
                            "error of " + fields.computed().quantities().get(0).symbol()),
                        List.of(error),
                        marks)));
  }

  /** Where the cuts are, other than those that interfaces make. */
  public static List<Double> cuts(Mesh mesh) {
    return IntStream.range(0, mesh.cells())
        .filter(cell -> mesh.start(cell) > 0 && !mesh.isClosed(cell, -1))
        .mapToObj(cell -> mesh.position(cell, -1))
        .toList();
  }

  private static Chart panel(String title, Chart.Axis y, List<Chart.Series> series, Marks marks) {
    return new Chart(title, Chart.Axis.linear("x"), y, series, marks);
  }
}
