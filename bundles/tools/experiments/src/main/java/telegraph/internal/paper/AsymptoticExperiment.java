package telegraph.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import telegraph.internal.experiment.Section;
import telegraph.internal.plot.Chart;
import telegraph.internal.plot.Figure;
import telegraph.internal.report.Row;
import telegraph.internal.settings.Request;
import telegraph.internal.study.Asymptotic;
import telegraph.internal.study.StudyCharts;
import telegraph.internal.text.Numbers;

/** The figures of the limit ε → 0. */
final class AsymptoticExperiment {
  private static final int SMALLEST_POWER = 38;
  private static final double FLOOR = 1e-13;

  private AsymptoticExperiment() {}

  static Section run(PaperSetup setup) {
    String epsilons =
        IntStream.concat(IntStream.rangeClosed(1, SMALLEST_POWER), IntStream.of(44, 50, 56))
            .mapToObj(power -> Numbers.full(Math.scalb(1.0, -power)))
            .collect(Collectors.joining(","));
    Request request =
        setup.request(
            "cells=16 end=0.5 dt=paper tableau=ars443,ssp2-332 flux=alternating,central degree=0,1,2 epsilon="
                + epsilons);
    List<Row> rows = Asymptotic.of(request, setup.registry(), setup.monitor()).rows();
    List<Chart> panels = new ArrayList<>();
    List<Row> checks = new ArrayList<>();
    for (String tableau : List.of("ars443", "ssp2-332")) {
      String title = tableau.equals("ars443") ? "ARS(4,4,3)" : "SSP2(3,3,2)";
      Map<List<String>, List<Row>> curves =
          PaperSetup.curves(
              rows, "tableau", tableau, row -> row.get("flux") + ", p = " + row.get("degree"));
      panels.add(StudyCharts.againstEpsilon(title, curves));
      curves.forEach(
          (label, curve) -> {
            double slope =
                Math.log(curve.get(19).number("distance") / curve.get(24).number("distance"))
                    / Math.log(32);
            double least = curve.get(curve.size() - 1).number("distance");
            checks.add(
                Section.check(
                    title + ", " + label,
                    "tends to the heat scheme",
                    String.format(
                        Locale.ROOT,
                        "slope %.2f from ε = 2⁻²⁰ to 2⁻²⁵; %.1e at 2⁻⁵⁶",
                        slope,
                        least),
                    slope > 0.9 && least <= FLOOR));
          });
    }
    return new Section(
        "asymptotic",
        "The asymptotic limit",
        "16 cells to T = 0.5 from well-prepared data, with Δt = C·Δx²/(2π(2p+1)), C = 0.5, 0.15, 0.0375. The authors'"
            + " ε runs from 2⁻¹ to 2⁻³⁸; three smaller values show the distance reach round-off.",
        List.of(
            "The second tableau is printed under the name SSP2(3,2,2). Its coefficients are those of SSP2(3,3,2)."),
        checks,
        rows,
        Optional.of(new Figure("asymptotic", 2, panels)));
  }
}
