package telegraph.internal.run;

import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import telegraph.internal.plot.Chart;
import telegraph.internal.plot.Figure;
import telegraph.internal.report.Csv;
import telegraph.internal.report.Row;
import telegraph.internal.report.Table;
import telegraph.internal.setup.Descriptor;
import telegraph.internal.setup.Quantity;
import telegraph.internal.solver.History;
import telegraph.internal.solver.Simulation;
import telegraph.internal.solver.Verdict;
import telegraph.internal.text.Numbers;
import telegraph.internal.view.HeatUnits;

/** The measures and readings over time: their table and their plots. */
final class HistoryFiles {
  /** An energy that spans more than this factor gets a logarithmic axis. */
  private static final double WIDE = 1e3;

  private static final int MOST_PROBES = 12;

  private HistoryFiles() {}

  /** A steady state that was refined has no time, but rounds. */
  static void writeCsv(Writer out, Simulation simulation) {
    List<Map<String, Double>> rounds =
        simulation.verdict().estimate().map(Verdict.Estimate::rounds).orElse(List.of());
    if (simulation.isSteady() && !rounds.isEmpty()) {
      Table.of(rounds.stream().map(round -> new Row().withAll(round)).toList()).writeCsv(out);
    } else {
      writeSamples(out, simulation.history(), simulation.setup().model().words());
    }
  }

  private static void writeSamples(Writer out, History history, Descriptor.Words words) {
    List<String> readings = readings(history);
    try (Csv csv =
        new Csv(
            out,
            Stream.of(
                    Stream.of("time", words.total()),
                    words.norm().stream(),
                    Stream.of("error", "scheme"),
                    readings.stream())
                .flatMap(names -> names)
                .toList())) {
      for (History.Sample sample : history.samples()) {
        List<@Nullable Object> row =
            new ArrayList<>(
                Arrays.asList(
                    sample.time(),
                    sample.mass(),
                    sample.energy(),
                    sample.error(),
                    history.schemes().get(sample.scheme()).settings()));
        if (words.norm().isEmpty()) {
          row.remove(2);
        }
        readings.forEach(key -> row.add(sample.readings().get(key)));
        csv.row(row.toArray());
      }
    }
  }

  /** A curve for each scheme that made steps; empty if none did. */
  static Optional<Figure> norm(History history, String norm, String title) {
    Map<Integer, List<History.Sample>> byScheme =
        history.samples().stream()
            .collect(
                Collectors.groupingBy(History.Sample::scheme, TreeMap::new, Collectors.toList()));
    byScheme
        .values()
        .removeIf(samples -> samples.get(samples.size() - 1).time() == samples.get(0).time());
    List<List<String>> words =
        byScheme.keySet().stream()
            .map(k -> List.of(history.schemes().get(k).settings().split(" (?=[\\w-]+=)")))
            .toList();
    List<Chart.Series> curves = new ArrayList<>();
    for (List<History.Sample> samples : byScheme.values()) {
      // A scheme goes by what tells it from the others.
      String name =
          words.get(curves.size()).stream()
              .filter(word -> !words.stream().allMatch(other -> other.contains(word)))
              .map(word -> word + ", ")
              .collect(Collectors.joining());
      curves.add(
          series(
              byScheme.size() == 1
                  ? norm
                  : name + "from t = " + Numbers.rounded(samples.get(0).time(), 6),
              samples,
              History.Sample::energy));
    }
    DoubleSummaryStatistics range =
        history.samples().stream().mapToDouble(History.Sample::energy).summaryStatistics();
    Chart.Axis energy =
        new Chart.Axis(norm, range.getMin() > 0 && range.getMax() > WIDE * range.getMin());
    return curves.isEmpty()
        ? Optional.empty()
        : Optional.of(Figure.of(norm, new Chart(title, Chart.Axis.linear("t"), energy, curves)));
  }

  /**
   * What leaves through the walls, what is absorbed and emitted, the forces and the probes; empty
   * if all stay zero.
   */
  static Optional<Figure> readings(
      History history, Quantity main, Optional<HeatUnits> units, String title) {
    Map<String, List<Chart.Series>> panels = new LinkedHashMap<>();
    for (String key : readings(history)) {
      String label =
          key.startsWith("probe")
              ? main.symbol() + " at the probes"
              : key.startsWith("force")
                  ? "force on the shapes"
                  : key.matches("absorbed|emitted")
                      ? units
                          .map(own -> HeatUnits.with("heat in the volume", own.flow()))
                          .orElse("rate in the volume")
                      : units
                          .map(own -> HeatUnits.with("heat flow out", own.flow()))
                          .orElse("rate through the walls");
      Chart.Series curve =
          series(
              key.replace("_" + main.name(), "").replace('_', ' '),
              history.samples(),
              sample -> sample.readings().getOrDefault(key, Double.NaN));
      if (DoubleStream.of(curve.y()).anyMatch(y -> Math.abs(y) > 0)
          && panels.getOrDefault(label, List.of()).size() < MOST_PROBES) {
        panels.computeIfAbsent(label, first -> new ArrayList<>()).add(curve);
      }
    }
    List<Chart> charts = new ArrayList<>();
    panels.forEach(
        (label, curves) ->
            charts.add(
                new Chart(
                    charts.isEmpty() ? title : "",
                    Chart.Axis.linear(units.isPresent() ? "t [s]" : "t"),
                    Chart.Axis.linear(label),
                    curves)));
    return charts.isEmpty() || history.latest().time() == history.samples().get(0).time()
        ? Optional.empty()
        : Optional.of(new Figure("readings", 1, charts));
  }

  private static List<String> readings(History history) {
    return history.samples().stream()
        .flatMap(sample -> sample.readings().keySet().stream())
        .distinct()
        .toList();
  }

  private static Chart.Series series(
      String label, List<History.Sample> samples, ToDoubleFunction<History.Sample> value) {
    return new Chart.Series(
        label,
        samples.stream().mapToDouble(History.Sample::time).toArray(),
        samples.stream().mapToDouble(value).toArray(),
        Chart.Style.LINE);
  }
}
