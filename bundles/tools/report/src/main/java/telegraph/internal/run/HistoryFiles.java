package telegraph.internal.run;

import java.io.Writer;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import telegraph.internal.plot.Chart;
import telegraph.internal.plot.Figure;
import telegraph.internal.report.Csv;
import telegraph.internal.solver.History;
import telegraph.internal.text.Numbers;

/** The measures over time: their table, and the plot of the energy. */
final class HistoryFiles {
  /** An energy that spans more than this factor gets a logarithmic axis. */
  private static final double WIDE = 1e3;

  private HistoryFiles() {}

  static void writeCsv(Writer out, History history) {
    try (Csv csv = new Csv(out, List.of("time", "mass", "energy", "error", "scheme"))) {
      for (History.Sample sample : history.samples()) {
        String scheme = history.schemes().get(sample.scheme()).settings();
        csv.row(sample.time(), sample.mass(), sample.energy(), sample.error(), scheme);
      }
    }
  }

  /** A curve for each scheme that made steps; empty if none did. */
  static Optional<Figure> figure(History history, String title) {
    Map<Integer, List<History.Sample>> byScheme =
        history.samples().stream()
            .collect(
                Collectors.groupingBy(History.Sample::scheme, TreeMap::new, Collectors.toList()));
    List<Chart.Series> curves = new ArrayList<>();
    for (List<History.Sample> samples : byScheme.values()) {
      double since = samples.get(0).time();
      if (samples.get(samples.size() - 1).time() > since) {
        curves.add(
            new Chart.Series(
                byScheme.size() == 1 ? "energy" : "from t = " + Numbers.rounded(since, 6),
                samples.stream().mapToDouble(History.Sample::time).toArray(),
                samples.stream().mapToDouble(History.Sample::energy).toArray(),
                Chart.Style.LINE));
      }
    }
    DoubleSummaryStatistics range =
        history.samples().stream().mapToDouble(History.Sample::energy).summaryStatistics();
    Chart.Axis energy =
        new Chart.Axis("energy", range.getMin() > 0 && range.getMax() > WIDE * range.getMin());
    return curves.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Figure.of("energy", new Chart(title, Chart.Axis.linear("t"), energy, curves)));
  }
}
