package telegraph.internal.run.line;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import telegraph.api.Space;
import telegraph.internal.folder.OutputFolder;
import telegraph.internal.line.model.Model;
import telegraph.internal.line.state.LineSnapshot;
import telegraph.internal.line.state.LineState;
import telegraph.internal.line.state.Nodes;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.page.Player;
import telegraph.internal.plot.Marks;
import telegraph.internal.plot.Scale;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.report.Csv;
import telegraph.internal.run.RunView;
import telegraph.internal.solver.Simulation;
import telegraph.internal.text.Numbers;

/** The files and figures of a run on the line. */
public final class LineView implements RunView {
  private final LineState state;
  private final List<LineSnapshot> snapshots;
  private final Marks marks;
  private final Optional<AngularFiles> angular;

  public LineView(Simulation simulation) {
    state = (LineState) simulation.state();
    snapshots = LineSnapshot.all(simulation.history().snapshots());
    marks = LineMarks.of(state.space().mesh(), (LineProblem) simulation.scheme().problem());
    angular =
        state.model().ordinates().map(set -> new AngularFiles(state, set, AngularFiles.MOST_ROWS));
  }

  @Override
  public String model() {
    Model model = state.model();
    return model.name() + (model.hasG() ? ", ε = " + Numbers.brief(model.epsilon()) : "");
  }

  @Override
  public String resolution() {
    int cells = state.space().mesh().backgroundCells();
    return cells
        + (cells == 1 ? " cell" : " cells")
        + ", p = "
        + state.space().degree()
        + state.model().ordinates().map(set -> ", " + set.size() + " ordinates").orElse("");
  }

  @Override
  public void writeData(OutputFolder files, Monitor monitor) throws IOException {
    files.text("solution.csv", out -> writeSolution(out, monitor));
    if (!snapshots.isEmpty()) {
      files.text("snapshots.csv", out -> SnapshotFiles.writeCsv(out, snapshots, monitor));
    }
    if (angular.isPresent()) {
      files.text("angular.csv", out -> angular.get().writeCsv(out, monitor));
    }
  }

  @Override
  public List<Subject> figures(String now, String throughout) {
    return List.of(
        Subject.scaled(
            "the solution over x", () -> Optional.of(SolutionFigure.of(state, now, marks))),
        Subject.scaled(
            "the angular flux over x and v", () -> angular.map(flux -> flux.figure(now, marks))),
        Subject.scaled(
            "the snapshots over x and t",
            () -> anySnapshots().map(all -> SnapshotFiles.figure(all, throughout, marks))),
        new Subject("the error of ρ over x", () -> SolutionFigure.ofError(state, now, marks)));
  }

  @Override
  public Optional<Player> player(Scale scale) {
    return anySnapshots().map(all -> SnapshotFiles.movie(all, marks).player(scale));
  }

  private Optional<List<LineSnapshot>> anySnapshots() {
    return Optional.of(snapshots).filter(all -> !all.isEmpty());
  }

  private void writeSolution(Writer out, Monitor monitor) {
    Space space = state.space();
    double[] rho = state.field(0);
    double[] g = state.model().hasG() ? state.field(1) : null;
    try (Csv csv = new Csv(out, List.of("cell", "x", "weight", "rho", "g"))) {
      for (int cell = 0; cell < space.mesh().cells(); cell++) {
        monitor.checkpoint();
        for (int node = 0; node <= space.degree(); node++) {
          csv.row(
              cell,
              space.mesh().position(cell, space.basis().node(node)),
              Nodes.weight(space, cell, node),
              rho[cell * space.basis().size() + node],
              g == null ? null : g[cell * space.basis().size() + node]);
        }
      }
    }
  }
}
