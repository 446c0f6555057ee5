package telegraph.internal.run.line;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import telegraph.api.Space;
import telegraph.internal.folder.OutputFolder;
import telegraph.internal.line.state.LineSnapshot;
import telegraph.internal.line.state.LineState;
import telegraph.internal.line.state.Nodes;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.page.Player;
import telegraph.internal.plot.Marks;
import telegraph.internal.plot.Scale;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.report.Csv;
import telegraph.internal.solver.Simulation;
import telegraph.internal.view.Columns;
import telegraph.internal.view.Look;
import telegraph.internal.view.RunView;

/** The files and figures of a run on the line. */
public final class LineView implements RunView {
  private final LineFields fields;
  private final LineSnapshot last;
  private final Columns columns;
  private final List<LineSnapshot> snapshots;
  private final Marks marks;
  private final Look look;
  private final Optional<AngularFiles> angular;

  public LineView(Simulation simulation) {
    fields = LineFields.of(simulation.state());
    last = fields.computed();
    look = Look.of(simulation.setup());
    columns = Columns.of(simulation.setup().model(), last);
    snapshots = simulation.history().snapshots().stream().map(LineFields::nodal).toList();
    marks = LineMarks.of(last.space().mesh(), (LineProblem) simulation.scheme().problem());
    angular =
        simulation.state() instanceof LineState state
            ? state
                .model()
                .ordinates()
                .map(set -> new AngularFiles(state, set, AngularFiles.MOST_ROWS))
            : Optional.empty();
  }

  @Override
  public String resolution() {
    int cells = last.space().mesh().backgroundCells();
    return cells
        + (cells == 1 ? " cell" : " cells")
        + ", p = "
        + last.space().degree()
        + angular.map(flux -> ", " + flux.ordinates() + " ordinates").orElse("");
  }

  @Override
  public void writeData(OutputFolder files, Monitor monitor) throws IOException {
    files.text("solution.csv", out -> writeSolution(out, monitor));
    if (!snapshots.isEmpty()) {
      files.text("snapshots.csv", out -> SnapshotFiles.writeCsv(out, columns, snapshots, monitor));
    }
    if (angular.isPresent()) {
      files.text("angular.csv", out -> angular.get().writeCsv(out, monitor));
    }
  }

  @Override
  public List<Subject> figures(String now, String throughout) {
    return List.of(
        Subject.scaled(
            "the solution over x", () -> Optional.of(SolutionFigure.of(fields, now, marks, look))),
        Subject.scaled(
            "the angular flux over x and v", () -> angular.map(flux -> flux.figure(now, marks))),
        Subject.scaled(
            "the snapshots over x and t",
            () ->
                anySnapshots()
                    .map(all -> SnapshotFiles.figure(all, throughout, marks, look.scale()))),
        new Subject(
            "the gradient of "
                + last.quantities().get(0).symbol()
                + " over x and t, as a schlieren picture",
            () ->
                anySnapshots()
                    .filter(all -> look == Look.FLOW)
                    .map(all -> SnapshotFiles.schlieren(all, throughout, marks))),
        new Subject(
            "the error of " + last.quantities().get(0).symbol() + " over x",
            () -> SolutionFigure.ofError(fields, now, marks)));
  }

  @Override
  public Optional<Player> player(Scale scale, Monitor monitor) {
    return anySnapshots()
        .map(all -> look.opened(SnapshotFiles.movie(all, marks).player(scale.or(look.scale()))));
  }

  private Optional<List<LineSnapshot>> anySnapshots() {
    return Optional.of(snapshots).filter(all -> !all.isEmpty());
  }

  private void writeSolution(Writer out, Monitor monitor) {
    Space space = last.space();
    int nodes = space.basis().size();
    double[] x = Nodes.positions(space);
    int[] components = columns.components(last);
    try (Csv csv = new Csv(out, columns.header("cell", "x", "weight"))) {
      for (int k = 0; k < x.length; k++) {
        monitor.checkpoint();
        int node = k;
        csv.row(
            Columns.row(
                components,
                c -> last.components().get(c)[node],
                k / nodes,
                x[k],
                Nodes.weight(space, k / nodes, k % nodes)));
      }
    }
  }
}
