package telegraph.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Registry;
import telegraph.internal.plot.Figure;
import telegraph.internal.report.Row;
import telegraph.internal.scheme.LinearScheme;
import telegraph.internal.scheme.State;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.ModelChoice;
import telegraph.internal.settings.Request;
import telegraph.internal.setup.Descriptor;
import telegraph.internal.setup.Kinetics;
import telegraph.internal.setup.Steps;
import telegraph.internal.solver.Composer;
import telegraph.internal.solver.Simulation;
import telegraph.internal.solver.Summary;
import telegraph.internal.stages.Stepping;
import telegraph.internal.timing.TimeStep;

/**
 * How far the kinetic scheme is from its diffusion limit, from the same ρ and with the same steps.
 */
public final class Asymptotic {
  private static final String EPSILONS = "1e-1,1e-2,1e-4,1e-6,1e-8,1e-10,1e-12,1e-14,1e-16";
  private static final double[] PAPER_CONSTANTS = {0.5, 0.15, 0.0375};

  private Asymptotic() {}

  public static Findings of(Request request, Registry registry, Monitor monitor) {
    Grid grid =
        Grid.of(
            request.has("epsilon") ? request : request.with("epsilon", EPSILONS),
            registry,
            "epsilon");
    List<Descriptor> models =
        grid.cases().stream().map(each -> ModelChoice.named(each, registry)).toList();
    if (models.stream().allMatch(model -> model.refused().containsKey("epsilon"))) {
      throw Composer.notFor("asymptotic", models.get(0));
    }
    PlotChoice asked =
        PlotChoice.of(request, grid, List.of("distance", "smallest_fraction"), registry);
    Study study =
        Study.of(grid, 0, registry, monitor, (index, each, own) -> distance(each, registry, own));
    PlotChoice choice = asked.available(study, monitor);
    return new Findings(
        new Row(),
        Optional.of(study.table(List.of("steps", "distance"))),
        () -> List.of(figure(study, choice)));
  }

  private static Figure figure(Study study, PlotChoice choice) {
    return choice.isMade()
        ? StudyPlot.of("asymptotic", study, choice, "epsilon", List.of("distance"))
        : Figure.of(
            "asymptotic",
            StudyCharts.againstEpsilon(
                StudyPlot.title(study), StudyCharts.rows(study.curves("epsilon"))));
  }

  private static Row distance(Request request, Registry registry, Monitor monitor) {
    Descriptor model = ModelChoice.named(request, registry);
    boolean replaced = !model.reads("epsilon") && !model.refused().containsKey("epsilon");
    if (replaced) {
      monitor.warn(
          "model=" + model.name() + " has no epsilon, so asymptotic takes model=telegraph");
    }
    Case settings =
        Case.resolve(
            replaced ? request.with("model", Kinetics.TELEGRAPH.key()) : request, registry);
    LinearScheme kinetic = Composer.linear("asymptotic", settings, registry);
    LinearScheme limit = kinetic.limit();
    double dt = settings.setup().isSteady() ? 0 : step(kinetic, limit);
    // The limit keeps ρ alone, and the way back prepares g.
    State start = limit.carry(kinetic.initialState());
    settings.warnings().forEach(monitor::warn);
    kinetic.warnings().forEach(monitor::warn);
    if (settings.setup().startsFromZero() && !settings.setup().problem().isDriven()) {
      monitor.warn(
          "nothing drives this problem, so the distance is zero: give "
              + (settings.setup().isSteady() ? "" : "rho0, ")
              + "a source or an inflow");
    }
    Monitor quiet = monitor.withoutProgress(aboutG -> {});
    List<Simulation> runs = new ArrayList<>();
    for (LinearScheme scheme : List.of(kinetic, limit)) {
      runs.add(Simulation.of(settings, scheme, dt, scheme.carry(start)).finish(quiet));
    }
    return new Row()
        .with("epsilon", settings.get(Kinetics.EPSILON))
        .with("steps", runs.get(0).history().effort().steps())
        .with("distance", runs.get(0).state().distance(runs.get(1).state()))
        .with("smallest_fraction", kinetic.meshResults().get("smallest_fraction"))
        .with("settings", Summary.settings(settings));
  }

  /** One that suits both schemes. */
  private static double step(LinearScheme kinetic, LinearScheme limit) {
    return kinetic.setup().method().steps().rule() == Steps.Rule.PAPER
            && kinetic.stepping() != Stepping.IMPLICIT
        ? TimeStep.parabolic(kinetic.setup(), PAPER_CONSTANTS)
        : Math.min(TimeStep.longest(kinetic, 0), TimeStep.longest(limit, 0));
  }
}
