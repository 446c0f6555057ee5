package telegraph.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import telegraph.api.InputException;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Registry;
import telegraph.internal.plot.Figure;
import telegraph.internal.report.Row;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.settings.ModelChoice;
import telegraph.internal.settings.Request;
import telegraph.internal.text.Numbers;

/** {@code converge}: a comparison with orders. */
public final class Convergence {
  /** Halving the step must change the error by less, or the time error is in the way. */
  private static final double TIME_ERROR_SHARE = 0.05;

  private Convergence() {}

  public static Findings of(Request request, Registry registry, Monitor monitor) {
    String key = refined(Grid.of(request, registry, ""), registry);
    Grid grid =
        Grid.of(request.has(key) ? request : request.with(key, "16,32,64,128"), registry, key);
    if (List.of("steps", "dt").contains(key)
        && grid.cases().stream()
            .allMatch(
                each -> each.find(CoreSettings.END).orElseThrow().equalsIgnoreCase("steady"))) {
      throw new InputException(key + ": a steady state takes no steps; refine cells or ordinates");
    }
    PlotChoice asked = PlotChoice.of(request, grid, results(registry), registry);
    Study study = Refinement.of(grid, key, registry, monitor);
    PlotChoice choice = asked.available(study, monitor);
    if (key.equals("cells")) {
      warnOfTimeErrors(study, registry, monitor);
    }
    boolean differences = study.rows().stream().anyMatch(Trial::isByDifferences);
    if (differences && grid.innermostLength() < 3) {
      monitor.warn(
          "the orders come from differences of solutions here, so list three values of " + key);
    }
    String field = study.field();
    List<String> shown = new ArrayList<>(List.of("steps"));
    for (String name : study.fields()) {
      boolean stalls = !name.equals(field) && differences && !key.equals("cells");
      shown.addAll(
          List.of(stalls ? "" : "error_l2_" + name, "difference_" + name, "order_" + name));
    }
    shown.addAll(List.of("order_" + field, "probe_" + field));
    shown.addAll(Study.READINGS);
    return new Findings(
        new Row(),
        Optional.of(study.table(shown, "order_" + field)),
        () -> figures(study, key, choice));
  }

  /** The rows of {@code converge} over cells, without its second look at the time error. */
  public static List<Row> orders(Request request, Registry registry, Monitor monitor) {
    return Refinement.of(Grid.of(request, registry, "cells"), "cells", registry, monitor).rows();
  }

  /** The first that is a list of numbers; dt=auto,paper refines nothing. */
  private static String refined(Grid grid, Registry registry) {
    return Stream.of("cells", "steps", "dt", "ordinates")
        .filter(grid.varied()::contains)
        // Without model=slab, it is the setting of an outsider's part.
        .filter(
            key ->
                !key.equals("ordinates")
                    || grid.cases().stream()
                        .anyMatch(
                            each ->
                                ModelChoice.named(each, registry)
                                    .parts()
                                    .contains(Kind.VELOCITIES)))
        .filter(
            key ->
                !key.equals("dt")
                    || grid.cases().stream()
                        .noneMatch(
                            each ->
                                grid.label(each).get(key) instanceof String text
                                    && text.matches("(?i)auto|paper")))
        .findFirst()
        .orElse("cells");
  }

  private static List<Figure> figures(Study study, String key, PlotChoice choice) {
    String title = StudyPlot.title(study);
    Map<List<String>, List<Row>> curves = StudyCharts.rows(study.curves(key));
    String y =
        (study.has("difference_" + study.field()) ? "difference_" : "error_l2_") + study.field();
    return List.of(
        choice.isMade()
            ? StudyPlot.of("converge", study, choice, key, List.of(y))
            : Figure.of("converge", StudyCharts.convergence(title, key, curves)),
        Figure.of("converge-work", StudyCharts.againstWork(title, curves)));
  }

  /** Reruns the finest meaningful case of each curve with half the step. */
  private static void warnOfTimeErrors(Study study, Registry registry, Monitor monitor) {
    List<Trial> finest = new ArrayList<>();
    for (List<Trial> curve : study.curves("cells").values()) {
      curve.stream()
          .filter(
              trial ->
                  trial.row().get("order_" + study.field()) != null
                      && !Trial.isByDifferences(trial.row()))
          .filter(trial -> trial.row().number("dt") > 0)
          .max(Comparator.comparingDouble(trial -> trial.number("cells")))
          .ifPresent(finest::add);
    }
    String error = "error_l2_" + study.field();
    List<Row> reruns =
        Study.quietly(
            finest.stream()
                .map(trial -> trial.request().with("dt", Numbers.full(trial.number("dt") / 2)))
                .toList(),
            registry,
            monitor,
            (index, each, own) -> Comparison.row(Comparison.run(each, registry, own)));
    for (int k = 0; k < finest.size(); k++) {
      double change = Math.abs(reruns.get(k).number(error) / finest.get(k).number(error) - 1);
      if (change > TIME_ERROR_SHARE) {
        monitor.warn(
            "the time error hides the spatial order at "
                + study.label(finest.get(k))
                + ": half the step changes the error by "
                + Math.round(100 * change)
                + "%; shorten dt or take a tableau of higher order");
      }
    }
  }

  private static List<String> results(Registry registry) {
    return Comparison.results(registry).stream()
        .flatMap(
            key ->
                key.startsWith("probe_")
                    ? Stream.of("probe_", "order_", "order_l1_", "order_max_", "difference_")
                        .map(start -> key.replace("probe_", start))
                    : Stream.of(key))
        .toList();
  }
}
