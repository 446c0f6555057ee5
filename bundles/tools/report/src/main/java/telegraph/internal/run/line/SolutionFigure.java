package telegraph.internal.run.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import telegraph.api.Mesh;
import telegraph.internal.line.state.LineState;
import telegraph.internal.plot.Chart;
import telegraph.internal.plot.Figure;
import telegraph.internal.plot.Marks;
import telegraph.internal.plot.Scale;

/** ρ and g as the piecewise polynomials that they are, and their errors. */
public final class SolutionFigure {
  private static final List<String> FIELDS = List.of("ρ", "g");

  private SolutionFigure() {}

  public static Figure of(LineState state, String title, Marks marks) {
    List<Chart> panels = new ArrayList<>();
    Scale scale = Scale.AUTO;
    for (int field = 0; field < state.shownFields(); field++) {
      Chart.Series computed = Curves.of("computed", state.space(), state.field(field));
      List<Chart.Series> series =
          isKnown(state, field) ? List.of(computed, Curves.exact(state, field)) : List.of(computed);
      scale = scale.resolve(computed.y()); // ρ decides for both
      panels.add(
          panel(field == 0 ? title : "", new Chart.Axis(FIELDS.get(field), scale), series, marks));
    }
    return new Figure("solution", 1, panels);
  }

  /** Empty unless the exact ρ is known, at least in places. */
  public static Optional<Figure> ofError(LineState state, String title, Marks marks) {
    return Optional.of(state)
        .filter(known -> isKnown(known, 0))
        .map(Curves::error)
        .filter(error -> DoubleStream.of(error.y()).anyMatch(Double::isFinite))
        .map(
            error ->
                Figure.of(
                    "error", panel(title, Chart.Axis.linear("error of ρ"), List.of(error), marks)));
  }

  /** Where the cuts are, other than those that interfaces make. */
  public static List<Double> cuts(Mesh mesh) {
    return IntStream.range(0, mesh.cells())
        .filter(cell -> mesh.start(cell) > 0 && !mesh.isClosed(cell, -1))
        .mapToObj(cell -> mesh.position(cell, -1))
        .toList();
  }

  private static boolean isKnown(LineState state, int field) {
    return field == 0 ? state.exact().isKnown() : state.exact().knowsG();
  }

  private static Chart panel(String title, Chart.Axis y, List<Chart.Series> series, Marks marks) {
    return new Chart(title, Chart.Axis.linear("x"), y, series, marks);
  }
}
