package telegraph.internal.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import telegraph.api.Space;
import telegraph.internal.hardware.Workers;
import telegraph.internal.line.model.Model;
import telegraph.internal.line.state.LineSnapshot;
import telegraph.internal.line.state.LineState;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Kind;
import telegraph.internal.plot.Figure;
import telegraph.internal.plot.Marks;
import telegraph.internal.plot.Picture;
import telegraph.internal.solver.History;
import telegraph.internal.solver.Simulation;
import telegraph.internal.text.Numbers;

/** The figures of a run, drawn side by side. */
final class RunPictures {
  /**
   * One figure.
   *
   * @param name of its files
   * @param picture empty if no font is installed
   */
  record Drawn(String name, String description, Optional<Picture> picture) {}

  private record Subject(String description, Supplier<Optional<Figure>> figure) {}

  private RunPictures() {}

  /** Those that the run has data for; the solution comes first. */
  static List<Drawn> of(
      Simulation simulation, Optional<AngularFiles> angular, Marks marks, Monitor monitor) {
    LineState state = (LineState) simulation.state();
    History history = simulation.history();
    String now = title(simulation);
    String throughout = title(simulation, "");
    List<Subject> subjects =
        List.of(
            new Subject(
                "the solution over x", () -> Optional.of(SolutionFigure.of(state, now, marks))),
            new Subject(
                "the angular flux over x and v",
                () -> angular.map(flux -> flux.figure(now, marks))),
            new Subject(
                "the snapshots over x and t",
                () ->
                    Optional.of(LineSnapshot.all(history.snapshots()))
                        .filter(all -> !all.isEmpty())
                        .map(all -> SnapshotFiles.figure(all, throughout, marks))),
            new Subject("the error of ρ over x", () -> SolutionFigure.ofError(state, now, marks)),
            new Subject("the energy over time", () -> HistoryFiles.figure(history, throughout)));
    Map<Integer, Drawn> drawn = new ConcurrentSkipListMap<>();
    try (Workers team = new Workers(simulation.scheme().settings().threads())) {
      team.forEach(
          subjects.size(),
          task -> {
            monitor.checkpoint();
            int k =
                subjects.size()
                    - 1
                    - task; // a team starts from the end, and the first take longest

            Subject subject = subjects.get(k);
            subject
                .figure()
                .get()
                .ifPresent(
                    figure ->
                        drawn.put(
                            k,
                            new Drawn(figure.name(), subject.description(), Picture.of(figure))));
          });
    }
    return List.copyOf(drawn.values());
  }

  /** The settings that matter most, and the time. */
  static String title(Simulation simulation) {
    return title(
        simulation,
        simulation.isSteady()
            ? ", steady state"
            : ", t = " + Numbers.brief(simulation.state().time()));
  }

  private static String title(Simulation simulation, String when) {
    Model model = ((LineState) simulation.state()).model();
    Space space = ((LineState) simulation.state()).space();
    return model.name()
        + (model.hasG() ? ", ε = " + Numbers.brief(model.epsilon()) : "")
        + when
        + ": "
        + space.mesh().backgroundCells()
        + (space.mesh().backgroundCells() == 1 ? " cell" : " cells")
        + ", p = "
        + space.degree()
        + ", "
        + model.ordinates().map(set -> set.size() + " ordinates, ").orElse("")
        + simulation.scheme().settings().provider(Kind.STABILIZATION).name();
  }
}
