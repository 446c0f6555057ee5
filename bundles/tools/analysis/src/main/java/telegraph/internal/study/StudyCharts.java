package telegraph.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import telegraph.internal.plot.Chart;
import telegraph.internal.report.Labels;
import telegraph.internal.report.Row;
import telegraph.internal.settings.Request;
import telegraph.internal.setup.Kinetics;

/** The log-log plots of studies, with slopes to compare with. */
public final class StudyCharts {
  private StudyCharts() {}

  /**
   * Against the key that is refined, with a slope for each order under the finest end of its lowest
   * curve: p + 1 for the errors over cells, and otherwise the whole number nearest to what is seen.
   */
  public static Chart convergence(String title, String key, Map<List<String>, List<Row>> curves) {
    ToDoubleFunction<Row> fineness =
        row -> key.equals("dt") ? 1 / row.number(key) : along(row, key);
    List<Chart.Series> series = series(curves, row -> along(row, key), StudyCharts::miss);
    SortedMap<Long, List<Row>> lowest = new TreeMap<>();
    for (List<Row> curve : curves.values()) {
      List<Row> known =
          curve.stream()
              .filter(row -> miss(row) > row.number("round_off"))
              .sorted(Comparator.comparingDouble(fineness))
              .toList();
      long order =
          known.size() < 2
              ? 0
              : order(key, known.get(known.size() - 2), known.get(known.size() - 1));
      if (order > 0) {
        lowest.merge(
            order,
            known.subList(known.size() - 2, known.size()),
            (a, b) -> miss(a.get(1)) < miss(b.get(1)) ? a : b);
      }
    }
    double ceiling = Double.POSITIVE_INFINITY; // keeps each slope clear of the one above
    for (Map.Entry<Long, List<Row>> finest : lowest.entrySet()) {
      List<Row> ends = finest.getValue();
      double ratio = fineness.applyAsDouble(ends.get(1)) / fineness.applyAsDouble(ends.get(0));
      double rise = Math.pow(ratio, finest.getKey());
      double end = Math.min(miss(ends.get(1)) / 2.5, ceiling / rise);
      series.add(
          new Chart.Series(
              "order " + finest.getKey(),
              ends.stream().mapToDouble(row -> along(row, key)).toArray(),
              new double[] {end * rise, end},
              Chart.Style.SLOPE));
      ceiling = end / 2;
    }
    return new Chart(title, Chart.Axis.log(Labels.words(key)), axis(curves), series);
  }

  static Chart againstWork(String title, Map<List<String>, List<Row>> curves) {
    boolean steady =
        curves.values().stream().flatMap(List::stream).noneMatch(row -> row.number("steps") > 0);
    return new Chart(
        title,
        Chart.Axis.log(steady ? "unknowns" : "work: unknowns × steps"),
        axis(curves),
        series(
            curves,
            row -> row.number("unknowns") * Math.max(1, row.number("steps")),
            StudyCharts::miss));
  }

  static Map<List<String>, List<Row>> rows(Map<List<String>, List<Trial>> curves) {
    Map<List<String>, List<Row>> rows = new LinkedHashMap<>();
    curves.forEach((label, curve) -> rows.put(label, curve.stream().map(Trial::row).toList()));
    return rows;
  }

  public static Chart againstEpsilon(String title, Map<List<String>, List<Row>> curves) {
    List<Chart.Series> series =
        series(curves, row -> row.number("epsilon"), row -> row.number("distance"));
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

  private static double along(Row row, String key) {
    return new Trial(Request.EMPTY, row).number(key);
  }

  /** What the orders come from. */
  private static double miss(Row row) {
    return row.number((hasDifference(row) ? "difference_" : "error_l2_") + Trial.field(row));
  }

  /** 0 if no slope fits, as where unequal ratios bend a curve of differences. */
  private static long order(String key, Row before, Row finest) {
    if (key.equals("cells")
        && !Trial.isByDifferences(finest)
        && finest.get("settings") instanceof Map<?, ?> settings
        && settings.get("degree") instanceof Long degree) {
      return degree + 1;
    }
    double seen =
        Math.log(miss(before) / miss(finest))
            / Math.abs(Math.log(along(finest, key) / along(before, key)));
    long order = Math.round(finest.number("order_" + Trial.field(finest)));
    return Math.abs(seen - order) <= 0.5 ? order : 0;
  }

  private static Chart.Axis axis(Map<List<String>, List<Row>> curves) {
    List<Row> rows = curves.values().stream().flatMap(List::stream).toList();
    String field =
        rows.stream()
            .flatMap(row -> Trial.fields(row).stream())
            .findFirst()
            .orElse(Kinetics.DENSITY.name());
    if (rows.stream().noneMatch(Trial::isByDifferences)) {
      return Chart.Axis.log(Labels.words("error_l2_" + field));
    }
    return Chart.Axis.log(
        Labels.words("difference_" + field)
            .replace(
                "L² ",
                rows.stream().allMatch(StudyCharts::hasDifference) ? "L² " : "L² error, or "));
  }

  private static List<Chart.Series> series(
      Map<List<String>, List<Row>> curves, ToDoubleFunction<Row> x, ToDoubleFunction<Row> y) {
    List<Chart.Series> series = new ArrayList<>();
    curves.forEach(
        (label, rows) ->
            series.add(
                new Chart.Series(
                    label,
                    rows.stream().mapToDouble(x).toArray(),
                    rows.stream().mapToDouble(y).toArray(),
                    Chart.Style.LINE_AND_POINTS)));
    return series;
  }

  private static boolean hasDifference(Row row) {
    return row.containsKey("difference_" + Trial.field(row));
  }
}
