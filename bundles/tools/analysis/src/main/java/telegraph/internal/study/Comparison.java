package telegraph.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import telegraph.internal.line.Advice;
import telegraph.internal.line.LineScheme;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Registry;
import telegraph.internal.report.Row;
import telegraph.internal.saved.SavedRun;
import telegraph.internal.scheme.LinearScheme;
import telegraph.internal.scheme.Models;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.settings.Request;
import telegraph.internal.solver.Simulation;
import telegraph.internal.solver.Summary;

/** {@code compare}: a run for every combination of lists. */
public final class Comparison {

  private Comparison() {}

  public static Findings of(Request request, Registry registry, Monitor monitor) {
    Grid grid = Grid.of(request, registry, "");
    PlotChoice asked = PlotChoice.of(request, grid, results(registry), registry);
    Study study =
        Study.of(grid, 0, registry, monitor, (index, each, own) -> row(run(each, registry, own)));
    PlotChoice choice = asked.available(study, monitor);
    String field = study.field();
    String total =
        study.rows().stream()
            .flatMap(row -> row.keySet().stream())
            .filter(key -> key.endsWith("_final"))
            .reduce((conserved, norm) -> norm)
            .orElse("mass_final");
    String telling =
        Stream.of("error_l2_" + field, "probe_" + field, "current_right", "outflow")
            .filter(study::has)
            .findFirst()
            .orElse(total);
    List<String> shown =
        new ArrayList<>(
            List.of(
                "unknowns", "steps", study.has("error_l2_" + field) ? "error_l2_" + field : total));
    study.fields().forEach(name -> shown.add("error_l2_" + name));
    shown.add("error_max_" + field);
    study.rows().forEach(row -> shown.add("probe_" + Trial.field(row)));
    shown.addAll(Study.READINGS);
    return new Findings(
        new Row(),
        Optional.of(study.table(shown)),
        () -> List.of(StudyPlot.of("compare", study, choice, "", List.of(telling))));
  }

  /** A study is a comparison itself, so its runs are judged only on request. */
  static Simulation run(Request request, Registry registry, Monitor monitor) {
    boolean judged = request.has("check") || request.has("tolerance");
    return SavedRun.run(judged ? request : request.with("check", "off"), registry, monitor, false);
  }

  static Row row(Simulation simulation) {
    Row row = new Row().withAll(Summary.of(simulation));

    return row.with("round_off", roundOff(simulation, row));
  }

  /**
   * Below this an error says nothing about the scheme. Rounding errors grow with the size of the
   * derivative matrices, which is about the number of nodes times p + 1.
   */
  private static double roundOff(Simulation simulation, Row results) {
    Scheme scheme = simulation.scheme();
    int nodes = scheme.setup().degree() + 1;
    double across =
        scheme instanceof LineScheme line ? line.equations().cells() : scheme.setup().cells();
    double size =
        scheme instanceof LinearScheme
            ? Math.sqrt(2 * simulation.largestNorm())
            : Math.sqrt(scheme.problem().size()) * Trial.size(results, Trial.field(results));
    double growth = Math.max(100, 0.25 * across * nodes * nodes);
    return size
        * Math.max(
            Math.ulp(1.0) * growth,
            scheme instanceof LineScheme line ? Advice.conditioningError(line) : 0);
  }

  /** The numbers of a run that can be plotted. */
  static List<String> results(Registry registry) {
    return Stream.concat(
            Stream.concat(
                    Models.all(registry, true).stream(), CoreSettings.models(registry).stream())
                .flatMap(model -> Summary.keys(model).stream()),
            Stream.of("round_off"))
        .distinct()
        .toList();
  }
}
