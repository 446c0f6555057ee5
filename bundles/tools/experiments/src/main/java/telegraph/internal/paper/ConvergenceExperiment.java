package telegraph.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import telegraph.internal.experiment.Section;
import telegraph.internal.plot.Chart;
import telegraph.internal.plot.Figure;
import telegraph.internal.report.Row;
import telegraph.internal.study.Convergence;
import telegraph.internal.study.StudyCharts;
import telegraph.internal.text.Numbers;

/** The convergence figures, for the telegraph and the heat equation. */
final class ConvergenceExperiment {
  private static final String GRID =
      "flux=alternating,central degree=0,1,2 cells=16,32,64,128,256 dt=paper";

  /** An observed order this close below p + 1 counts as p + 1. */
  private static final double SLACK = 0.2;

  private ConvergenceExperiment() {}

  static Section telegraph(PaperSetup setup) {
    List<Row> rows =
        Convergence.orders(
            setup.request("epsilon=0.5,0.1,0.01 " + GRID), setup.registry(), setup.monitor());
    List<Chart> panels = new ArrayList<>();
    List<Row> checks = new ArrayList<>();
    for (String flux : PaperSetup.FLUXES) {
      for (double epsilon : List.of(0.5, 0.1, 0.01)) {
        List<Row> own = rows.stream().filter(row -> row.number("epsilon") == epsilon).toList();
        examine(flux + ", ε = " + epsilon, flux, own, panels, checks);
      }
    }
    List<Row> stalled =
        rows.stream()
            .filter(
                row ->
                    "central".equals(row.get("flux"))
                        && row.number("degree") == 1
                        && row.number("epsilon") == 0.1)
            .toList();
    List<Row> uncut =
        Convergence.orders(
            setup.request(GRID + " flux=central degree=1 epsilon=0.1 cuts=none"),
            setup.registry(),
            setup.monitor());
    return new Section(
        "telegraph-convergence",
        "Convergence for the telegraph equation",
        "DoD on five small cells, from 1e-7 to 0.49 of Δx; ARS(4,4,3) to T = 1 with Δt = C·εΔx/(2p+1), C = 0.5, 0.3,"
            + " 0.15. The paper gives figures without values, so its claims stand beside our orders.",
        List.of(
            "The text speaks of a reduced order for central fluxes at p = 1. Over these meshes the error can"
                + " stall altogether: at ε = 0.1 it is "
                + errors(stalled)
                + " for 16 to 256 cells. The cuts are not the cause, as without them it is "
                + errors(uncut)
                + ". The paper claims only that the order is below 2, so even an order near 0 agrees with it.",
            "The formula for η lacks a cut-off at zero. Without it η is negative at α = 0.49, λ = 0.45."),
        checks,
        rows,
        Optional.of(new Figure("telegraph-convergence", 3, panels)));
  }

  static Section heat(PaperSetup setup) {
    List<Row> rows =
        Convergence.orders(setup.request("model=heat " + GRID), setup.registry(), setup.monitor());
    List<Chart> panels = new ArrayList<>();
    List<Row> checks = new ArrayList<>();
    for (String flux : PaperSetup.FLUXES) {
      examine(flux, flux, rows, panels, checks);
    }
    return new Section(
        "heat-convergence",
        "Convergence for the heat equation",
        "The same meshes, with the explicit table of ARS(4,4,3) and Δt = C·Δx²/(2π(2p+1)), C = 0.5, 0.3, 0.0375.",
        List.of(
            "The text changes only C from the telegraph runs. The authors' scripts take the parabolic step above."),
        checks,
        rows,
        Optional.of(new Figure("heat-convergence", 2, panels)));
  }

  private static String errors(List<Row> rows) {
    return rows.stream()
        .map(row -> Numbers.rounded(row.number("error_l2_rho"), 2))
        .collect(Collectors.joining(", "));
  }

  private static void examine(
      String title, String flux, List<Row> rows, List<Chart> panels, List<Row> checks) {
    Map<List<String>, List<Row>> curves =
        PaperSetup.curves(rows, "flux", flux, row -> "p = " + row.get("degree"));
    panels.add(StudyCharts.convergence(title, "cells", curves));
    curves.forEach(
        (label, curve) -> {
          Row coarsest = curve.get(0);
          Row finest = curve.get(curve.size() - 1);
          int optimal = (int) finest.number("degree") + 1;
          double last = finest.number("order_rho");
          double mean =
              Math.log(coarsest.number("error_l2_rho") / finest.number("error_l2_rho"))
                  / Math.log(finest.number("cells") / coarsest.number("cells"));
          String ours =
              String.format(Locale.ROOT, "%.2f on the finest meshes, %.2f over all", last, mean);
          boolean reduced = flux.equals("central") && optimal == 2;
          checks.add(
              Section.check(
                  title + ", " + label,
                  reduced ? "order below 2" : "order " + optimal,
                  reduced && mean < SLACK
                      ? ours + ": it stalls, which is below 2 (see above)"
                      : ours,
                  reduced ? mean < optimal : last > optimal - SLACK));
        });
  }
}
