package telegraph.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import telegraph.internal.plot.Chart;
import telegraph.internal.plot.Figure;
import telegraph.internal.plot.Scale;
import telegraph.internal.report.Labels;
import telegraph.internal.report.Table;
import telegraph.internal.settings.Values;
import telegraph.internal.setup.Kinetics;

/** Plots any results of a study against what varies, with a curve for each other combination. */
public final class StudyPlot {

  private static final int MOST_PANELS = 6;

  /** A longer value, such as a formula, would crowd a title. */
  private static final int LONGEST_VALUE = 10;

  private static final int MOST_WORDS = 7;

  private final Study study;

  /** The varied key along which the curves run. */
  private final String along;

  /** The number on the x axis; empty if the values of {@link #along} stand there as words. */
  private final String x;

  private StudyPlot(Study study, String along, String x) {
    this.study = study;
    this.along = along;
    this.x = x;
  }

  /** The choice wins over {@code along}, a varied key or empty, and over the results {@code y}. */
  public static Figure of(
      String name, Study study, PlotChoice choice, String along, List<String> y) {
    String key =
        study.varied().stream()
            .filter(varied -> choice.x().equals(Optional.of(measure(varied))))
            .findFirst()
            .orElse(along.isEmpty() ? longestList(study) : along);
    StudyPlot plot =
        new StudyPlot(study, key, choice.x().orElse(isNumeric(study, key) ? measure(key) : ""));
    List<Chart> panels = new ArrayList<>();
    for (String result : choice.y().isEmpty() ? y : choice.y()) {
      for (String number : study.numbers(result)) {
        if (panels.size() < MOST_PANELS) {
          panels.add(plot.chart(panels.isEmpty() ? title(study) : "", number));
        }
      }
    }
    return new Figure(
        name, 1, panels.isEmpty() ? List.of(plot.chart(title(study), y.get(0))) : panels);
  }

  /** The settings that all cases share: those that always matter, and a few that were typed. */
  static String title(Study study) {
    Trial trial = study.trials().stream().min(Comparator.comparing(Trial::failed)).orElseThrow();
    Set<String> keys =
        new LinkedHashSet<>(List.of("model", "epsilon", "degree", "cells", "stabilization"));
    Stream.of(
            "flux", "tableau", "stepping", "ordinates", "end", "dt", "steps", "lambda", "tolerance")
        .filter(trial.request()::has)
        .forEach(keys::add);
    keys.removeAll(study.varied());
    if (!study.varied().contains("model")
        && Kinetics.named(String.valueOf(trial.settings().get("model")))
            .filter(model -> !model.relaxes())
            .isPresent()) {
      keys.remove("epsilon");
    }
    List<String> words = new ArrayList<>();
    for (String key : keys) {
      Object value = trial.settings().get(key);
      if (value != null && words.size() < MOST_WORDS) {
        boolean speaks =
            List.of("model", "stabilization", "flux", "tableau", "stepping").contains(key)
                || value.equals("steady");
        String text = trial.typed(key).isEmpty() ? Values.text(value) : trial.typed(key);
        // With spaces that keep a setting on one line.
        words.add(
            speaks && !text.matches("none|file")
                ? text
                : Labels.symbol(key)
                    + "\u00a0=\u00a0"
                    + (text.length() > LONGEST_VALUE ? Table.cell(value) : text));
      }
    }
    return String.join(", ", words);
  }

  private Chart chart(String title, String y) {
    List<String> words =
        x.isEmpty()
            ? study.trials().stream().map(trial -> trial.typed(along)).distinct().toList()
            : List.of();
    String across = x.isEmpty() ? x : study.numbers(x).get(0);
    ToDoubleFunction<Trial> position =
        trial -> x.isEmpty() ? words.indexOf(trial.typed(along)) : trial.number(across);
    // Only numbers have an order for a line to follow. Words need a place: the axis or the legend.
    boolean lines = isNumeric(study, along);
    List<Chart.Series> series = new ArrayList<>();
    study
        .curves(lines || x.isEmpty() ? along : "")
        .forEach(
            (label, curve) -> {
              List<Trial> sorted =
                  curve.stream()
                      .sorted(Comparator.comparingDouble(trial -> trial.number(measure(along))))
                      .toList();
              series.add(
                  new Chart.Series(
                      label,
                      sorted.stream().mapToDouble(position).toArray(),
                      sorted.stream().mapToDouble(trial -> trial.number(y)).toArray(),
                      lines ? Chart.Style.LINE_AND_POINTS : Chart.Style.POINTS));
            });
    return new Chart(
        title,
        x.isEmpty() ? new Chart.Axis(Labels.words(along), Scale.LINEAR, words) : axis(across),
        axis(y),
        series);
  }

  /** Logarithmic for positive numbers of different sizes. */
  private Chart.Axis axis(String name) {
    DoubleSummaryStatistics range =
        study.trials().stream()
            .mapToDouble(trial -> trial.number(name))
            .filter(Double::isFinite)
            .summaryStatistics();
    return new Chart.Axis(
        Labels.words(name),
        range.getMin() > 0 && range.getMax() >= 6 * range.getMin() && !name.equals("degree"));
  }

  /** Numbers come before words, and of equals the last list wins. */
  private static String longestList(Study study) {
    Comparator<String> merit =
        Comparator.comparing((String key) -> isNumeric(study, key))
            .thenComparingLong(
                key -> study.trials().stream().map(trial -> trial.typed(key)).distinct().count());
    return study.varied().stream().reduce((a, b) -> merit.compare(a, b) > 0 ? a : b).orElse("");
  }

  /** Whether a number tells the values of this key apart, on every curve. */
  private static boolean isNumeric(Study study, String key) {
    return !key.isEmpty()
        && study.curves(key).values().stream()
            .map(curve -> curve.stream().filter(trial -> !trial.failed()).toList())
            .allMatch(
                curve ->
                    curve.size()
                        == curve.stream()
                            .filter(
                                trial ->
                                    !trial.typed(key).matches("(?i)auto|paper")
                                        || Labels.CUTS.contains(key))
                            .mapToDouble(trial -> trial.number(measure(key)))
                            .filter(Double::isFinite)
                            .distinct()
                            .count());
  }

  private static String measure(String key) {
    return Labels.CUTS.contains(key) ? Labels.FRACTION : key;
  }
}
