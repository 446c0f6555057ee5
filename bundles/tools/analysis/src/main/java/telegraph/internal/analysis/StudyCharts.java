package telegraph.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import telegraph.internal.plot.Chart;
import telegraph.internal.report.Row;

/** The log-log plots of studies. */
public final class StudyCharts {
  private static final Chart.Axis ERROR = Chart.Axis.log("L² error of ρ");

  private StudyCharts() {}

  /** With the slope p + 1 for each degree, under the finest cells of its lowest curve. */
  public static Chart againstCells(String title, Map<String, List<Row>> curves) {
    List<Chart.Series> series = series(curves, row -> row.number("cells"), "error_l2_rho");
    SortedMap<Long, List<Row>> lowest = new TreeMap<>();
    for (List<Row> curve : curves.values()) {
      List<Row> known =
          curve.stream()
              .filter(row -> row.number("error_l2_rho") > row.number("round_off"))
              .toList();
      if (known.size() > 1
          && known.get(0).get("settings") instanceof Map<?, ?> settings
          && settings.get("degree") instanceof Long degree) {
        lowest.merge(
            degree,
            known.subList(known.size() - 2, known.size()),
            (a, b) -> a.get(1).number("error_l2_rho") < b.get(1).number("error_l2_rho") ? a : b);
      }
    }
    double ceiling = Double.POSITIVE_INFINITY; // keeps each slope clear of the one above
    for (Map.Entry<Long, List<Row>> finest : lowest.entrySet()) {
      long order = finest.getKey() + 1;
      double[] x = finest.getValue().stream().mapToDouble(row -> row.number("cells")).toArray();
      double rise = Math.pow(x[1] / x[0], order);
      double end =
          Math.min(
              finest.getValue().get(1).number("error_l2_rho") / 2.5, ceiling / Math.max(1, rise));
      series.add(
          new Chart.Series("order " + order, x, new double[] {end * rise, end}, Chart.Style.SLOPE));
      ceiling = end / 2;
    }
    return new Chart(title, Chart.Axis.log("background cells"), ERROR, series);
  }

  static Chart againstWork(Map<String, List<Row>> curves) {
    return new Chart(
        "",
        Chart.Axis.log("work: unknowns × steps"),
        ERROR,
        series(curves, row -> row.number("unknowns") * row.number("steps"), "error_l2_rho"));
  }

  public static Chart againstEpsilon(String title, Map<String, List<Row>> curves) {
    List<Chart.Series> series = series(curves, row -> row.number("epsilon"), "distance");
    Optional<Row> lowest =
        curves.values().stream()
            .flatMap(List::stream)
            .filter(row -> row.number("distance") > 1e-13 && row.number("epsilon") < 1e-4)
            .min(Comparator.comparingDouble(row -> row.number("distance") / row.number("epsilon")));
    lowest.ifPresent(
        row -> {
          double factor = row.number("distance") / row.number("epsilon") / 8;
          double[] x = {row.number("epsilon"), 1e3 * row.number("epsilon")};
          series.add(
              new Chart.Series(
                  "slope 1", x, new double[] {factor * x[0], factor * x[1]}, Chart.Style.SLOPE));
        });
    return new Chart(
        title, Chart.Axis.log("ε"), Chart.Axis.log("L² distance to the heat scheme"), series);
  }

  private static List<Chart.Series> series(
      Map<String, List<Row>> curves, ToDoubleFunction<Row> x, String y) {
    List<Chart.Series> series = new ArrayList<>();
    curves.forEach(
        (label, rows) ->
            series.add(
                new Chart.Series(
                    label.isEmpty() ? "computed" : label,
                    rows.stream().mapToDouble(x).toArray(),
                    rows.stream().mapToDouble(row -> row.number(y)).toArray(),
                    Chart.Style.LINE_AND_POINTS)));
    return series;
  }
}
