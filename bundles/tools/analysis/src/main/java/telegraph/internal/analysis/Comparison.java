package telegraph.internal.analysis;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import telegraph.api.Space;
import telegraph.internal.parts.Registry;
import telegraph.internal.plot.Figure;
import telegraph.internal.report.Row;
import telegraph.internal.report.SavedRun;
import telegraph.internal.scheme.Advice;
import telegraph.internal.settings.Request;
import telegraph.internal.solver.Monitor;
import telegraph.internal.solver.Simulation;
import telegraph.internal.solver.Summary;
import telegraph.internal.text.Numbers;

/** {@code compare} and {@code converge}. */
public final class Comparison {
  /** Halving the step must change the error by less, or the time error is in the way. */
  private static final double TIME_ERROR_SHARE = 0.05;

  private Comparison() {}

  public static Findings compare(Request request, Registry registry, Monitor monitor) {
    Study study = new Study(request, "", registry, monitor);
    List<Row> rows = study.rows((each, own) -> run(each, registry, own));
    return new Findings(
        new Row(),
        Optional.of(
            study.table(
                rows,
                "unknowns",
                "steps",
                "error_l2_rho",
                "error_l2_g",
                "error_max_rho",
                "solve_seconds")),
        () -> {
          Map<String, List<Row>> curves = study.curves(rows);
          if (curves.size() == 1) { // one list: each of its values gets a place in the legend
            curves = new LinkedHashMap<>();
            for (int k = 0; k < rows.size(); k++) {
              String label = study.grid().label(study.grid().cases().get(k)).toString();
              curves.put(label.substring(1, label.length() - 1), List.of(rows.get(k)));
            }
          }
          return List.of(Figure.of("compare", StudyCharts.againstWork(curves)));
        });
  }

  public static Findings converge(Request request, Registry registry, Monitor monitor) {
    Study study =
        new Study(
            request.has("cells") ? request : request.with("cells", "16,32,64,128"),
            "cells",
            registry,
            monitor);
    List<Row> rows = study.rows((each, own) -> run(each, registry, own));
    Map<String, List<Row>> curves = study.curves(rows);
    curves.values().forEach(Comparison::addOrders);
    warnOfTimeErrors(study, rows, curves, registry, monitor);
    return new Findings(
        new Row(),
        Optional.of(
            study.table(
                rows,
                "steps",
                "error_l2_rho",
                "order_rho",
                "error_l2_g",
                "order_g",
                "solve_seconds")),
        () ->
            List.of(
                Figure.of("converge", StudyCharts.againstCells("", curves)),
                Figure.of("converge-work", StudyCharts.againstWork(curves))));
  }

  /** The rows of {@code converge} without its second look at the time error. */
  public static List<Row> orders(Request request, Registry registry, Monitor monitor) {
    Study study = new Study(request, "cells", registry, monitor);
    List<Row> rows = study.rows((each, own) -> run(each, registry, own));
    study.curves(rows).values().forEach(Comparison::addOrders);
    return rows;
  }

  private static Row run(Request request, Registry registry, Monitor monitor) {
    Simulation simulation = SavedRun.run(request, registry, monitor, false);
    return new Row().withAll(Summary.of(simulation)).with("round_off", roundOff(simulation));
  }

  /**
   * Below this an error says nothing about the scheme. Rounding errors grow with the size of the
   * derivative matrices, which is about the number of nodes times p + 1.
   */
  private static double roundOff(Simulation simulation) {
    Space space = simulation.state().space();
    double size = Math.sqrt(2 * simulation.history().samples().get(0).energy());
    double growth = Math.max(100, 0.25 * space.size() * space.basis().size());
    return size * Math.max(Math.ulp(1.0) * growth, Advice.conditioningError(simulation.scheme()));
  }

  private static void addOrders(List<Row> curve) {
    for (String field : List.of("rho", "g")) {
      String error = "error_l2_" + field;
      Row coarser = new Row();
      for (Row row : curve) {
        double order =
            Math.log(coarser.number(error) / row.number(error))
                / Math.log(row.number("cells") / coarser.number("cells"));
        boolean meaningful =
            Double.isFinite(order)
                && isAboveRoundOff(row, field)
                && isAboveRoundOff(coarser, field);
        row.put("order_" + field, meaningful ? order : null);
        coarser = row.containsKey("error") ? coarser : row;
      }
    }
  }

  /** g is a derivative of ρ, which multiplies its round-off. */
  private static boolean isAboveRoundOff(Row row, String field) {
    return row.number("error_l2_" + field) > row.number("round_off") * (field.equals("g") ? 10 : 1);
  }

  /** Reruns the finest meaningful case of each curve with half the step. */
  private static void warnOfTimeErrors(
      Study study,
      List<Row> rows,
      Map<String, List<Row>> curves,
      Registry registry,
      Monitor monitor) {
    Map<Row, Request> requests = new IdentityHashMap<>();
    for (int k = 0; k < rows.size(); k++) {
      requests.put(rows.get(k), study.grid().cases().get(k));
    }
    Map<String, Row> finest = new LinkedHashMap<>();
    curves.forEach(
        (label, curve) ->
            curve.stream()
                .filter(row -> row.get("order_rho") != null)
                .max(Comparator.comparingDouble(row -> row.number("cells")))
                .ifPresent(row -> finest.put(label, row)));
    List<Request> halved =
        finest.values().stream()
            .map(
                row ->
                    Objects.requireNonNull(requests.get(row))
                        .with("dt", Numbers.full(row.number("dt") / 2)))
            .toList();
    Iterator<Row> reruns =
        study.quietly(halved, (each, own) -> run(each, registry, own)).iterator();
    finest.forEach(
        (label, row) -> {
          double change =
              Math.abs(reruns.next().number("error_l2_rho") / row.number("error_l2_rho") - 1);
          if (change > TIME_ERROR_SHARE) {
            monitor.warn(
                "the time error hides the spatial order at "
                    + (label + " cells=" + row.get("cells")).strip()
                    + ": half the step changes the error by "
                    + Math.round(100 * change)
                    + "%; shorten dt or take a tableau of higher order");
          }
        });
  }
}
