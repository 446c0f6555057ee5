package telegraph.internal.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import telegraph.api.Mesh;
import telegraph.api.Quadrature;
import telegraph.api.Space;
import telegraph.internal.parts.Kind;
import telegraph.internal.plot.Chart;
import telegraph.internal.plot.Figure;
import telegraph.internal.plot.Marks;
import telegraph.internal.solver.Simulation;
import telegraph.internal.state.Nodes;
import telegraph.internal.state.State;
import telegraph.internal.text.Numbers;

/** ρ and g as the piecewise polynomials that they are, with the cuts marked. */
public final class SolutionFigure {
  /** Finer than any print. */
  private static final int COLUMNS = 1500;

  private static final int MOST_CUT_MARKS = 300;

  private SolutionFigure() {}

  static Figure of(Simulation simulation) {
    State state = simulation.state();
    Mesh mesh = state.space().mesh();
    String title =
        state.model().name()
            + (state.model().hasG() ? ", ε = " + Numbers.brief(state.model().epsilon()) : "")
            + ", t = "
            + Numbers.brief(state.time())
            + ": "
            + mesh.backgroundCells()
            + " cells, p = "
            + state.space().degree()
            + ", "
            + simulation.scheme().settings().provider(Kind.STABILIZATION).name();
    List<Chart> panels = new ArrayList<>();
    for (int field = 0; field < state.shownFields(); field++) {
      List<Chart.Series> series = new ArrayList<>(List.of(curve("computed", state, field)));
      if (field == 0 ? state.exact().isKnown() : state.exact().knowsG()) {
        series.add(exact(state, field));
      }
      panels.add(
          new Chart(
              field == 0 ? title : "",
              Chart.Axis.linear("x"),
              Chart.Axis.linear(field == 0 ? "ρ" : "g"),
              series,
              Marks.ofCuts(cuts(mesh))));
    }
    return new Figure("solution", 1, panels);
  }

  /** Where the cuts are; those too close to tell apart are marked once. */
  public static List<Double> cuts(Mesh mesh) {
    List<Double> cuts = new ArrayList<>();
    double gap = (mesh.right() - mesh.left()) / MOST_CUT_MARKS;
    for (int cell = 0; cell < mesh.cells(); cell++) {
      if (mesh.start(cell) > 0
          && (cuts.isEmpty() || mesh.position(cell, -1) - cuts.get(cuts.size() - 1) > gap)) {
        cuts.add(mesh.position(cell, -1));
      }
    }
    return cuts;
  }

  private static Chart.Series curve(String label, State state, int field) {
    Mesh mesh = state.space().mesh();
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    double[] values = state.field(field);
    int nodes = state.space().basis().size();
    int perColumn = mesh.cells() / COLUMNS;
    if (perColumn == 0) {
      int segments =
          state.space().degree() < 2 ? 1 : Math.max(2, Math.min(24, COLUMNS / 3 / mesh.cells()));
      for (int cell = 0; cell < mesh.cells(); cell++) {
        for (int k = 0; k <= segments; k++) {
          double xi = 2.0 * k / segments - 1;
          double[] lagrange = state.space().basis().lagrange(xi);
          double value = 0;
          for (int node = 0; node < lagrange.length; node++) {
            value += lagrange[node] * values[cell * nodes + node];
          }
          x.add(mesh.position(cell, xi));
          y.add(value);
        }
        x.add(Double.NaN);
        y.add(Double.NaN);
      }
    }
    // Both extremes of each column, so that a spike in one cell of a million still shows.
    for (int first = 0; perColumn > 0 && first < mesh.cells(); first += perColumn) {
      DoubleSummaryStatistics range = new DoubleSummaryStatistics();
      for (int cell = first; cell < Math.min(mesh.cells(), first + perColumn); cell++) {
        for (int node = 0; node <= state.space().degree(); node++) {
          range.accept(values[cell * nodes + node]);
        }
      }
      x.add(mesh.position(first, 0)).add(mesh.position(first, 0));
      y.add(range.getMin()).add(range.getMax());
    }
    return new Chart.Series(label, x.build().toArray(), y.build().toArray(), Chart.Style.LINE);
  }

  public static Chart.Series exact(State state, int field) {
    Mesh mesh = state.space().mesh();
    Space fine =
        Space.of(Mesh.uniform(mesh.left(), mesh.right(), COLUMNS / 2), Quadrature.gauss(1));
    double[] y = new double[fine.size()];
    state.exactNow().evaluate(fine, (cell, node, rho, g) -> y[cell] = field == 0 ? rho : g);
    return new Chart.Series("exact", Nodes.positions(fine), y, Chart.Style.REFERENCE);
  }
}
