package telegraph.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Registry;
import telegraph.internal.report.Row;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.Request;
import telegraph.internal.solver.Composer;
import telegraph.internal.study.Findings;
import telegraph.internal.study.Grid;
import telegraph.internal.study.PlotChoice;
import telegraph.internal.study.Study;
import telegraph.internal.study.StudyPlot;
import telegraph.internal.verify.Verification;

/** The analyses of one scheme, which lists turn into studies with a row for each case. */
public enum Sweep {
  CFL(StepLimit::of, "stable_dt", "auto_dt", "stable_courant"),
  SPECTRUM(
      Spectrum::of,
      "operator_norm",
      "spectral_abscissa",
      "unknowns",
      "round_off",
      "dt",
      "spectral_radius"),
  CONDITION(Condition::of, "condition", "dt"),
  VERIFY(
      Verification::of,
      "boundedness",
      "skew_symmetry",
      "duality",
      "dissipation",
      "conservation",
      "polynomial_exactness",
      "flux_pairing",
      "tableau_order",
      "wall_form",
      "wall_trace",
      "mass_balance",
      "velocities_symmetry",
      "velocities_degree",
      "velocities_mean_square",
      "uniform_state",
      "entropy",
      "tadmor");

  /** Five copies of the largest matrix whose eigenvalues are taken. */
  private static final double DENSE_BYTES = 640e6;

  private interface Analysis {
    Findings of(Request request, Registry registry, Monitor monitor);
  }

  private final Analysis analysis;

  /** The numbers that can be plotted; the first is, unless the user chooses. */
  private final List<String> results;

  Sweep(Analysis analysis, String... results) {
    this.analysis = analysis;
    this.results = List.of(results);
  }

  public Findings of(Request request, Registry registry, Monitor monitor) {
    Grid typed = Grid.of(request, registry, "");
    Grid grid =
        this == CONDITION
            ? Grid.of(Condition.withModel(request, typed.varied(), registry, monitor), registry, "")
            : typed;
    List<String> numbers = new ArrayList<>(results);
    numbers.add("smallest_fraction");
    PlotChoice asked = PlotChoice.of(request, grid, numbers, registry);
    if (grid.varied().isEmpty()) {
      if (asked.isMade()) {
        monitor.warn("plot-x and plot-y have no effect without a list, such as degree=1,2,3");
      }
      return analysis.of(grid.cases().get(0), registry, monitor);
    }
    Study study =
        Study.of(
            grid,
            this == CFL || this == SPECTRUM ? DENSE_BYTES : 0,
            registry,
            monitor,
            (index, each, own) -> row(each, registry, own));
    PlotChoice choice = asked.available(study, monitor);
    Row values = new Row();
    Set<String> shown = new LinkedHashSet<>();
    if (this == VERIFY) {
      values.put("passed", study.rows().stream().allMatch(Row::passed));
      shown.addAll(List.of("passed", "failed_checks", "faulty"));
    } else {
      study.rows().forEach(row -> shown.addAll(row.flat().keySet()));
      shown.removeAll(List.of("error", "smallest_fraction"));
    }
    List<String> y =
        this == VERIFY
            ? (study.has("tadmor")
                ? List.of("uniform_state", "conservation", "entropy")
                : results.subList(0, 3))
            : List.of(study.has("spectral_radius") ? "spectral_radius" : results.get(0));
    return new Findings(
        values,
        Optional.of(study.table(List.copyOf(shown))),
        () -> List.of(StudyPlot.of(name().toLowerCase(Locale.ROOT), study, choice, "", y)));
  }

  private Row row(Request request, Registry registry, Monitor monitor) {
    Findings findings = analysis.of(request, registry, monitor);
    Row row = new Row().withAll(findings.values());
    if (this == VERIFY) {
      List<String> failed = new ArrayList<>();
      for (Row check : findings.rows()) {
        String name = String.valueOf(check.get("check"));
        row.put(name.replace('-', '_'), check.get("value"));
        if (!check.passed()) {
          failed.add(name);
        }
      }
      row.put("failed_checks", failed.isEmpty() ? null : String.join(", ", failed));
    }
    return row.with(
        "smallest_fraction",
        Composer.compose(Case.resolve(request, registry), registry)
            .meshResults()
            .get("smallest_fraction"));
  }
}
