package telegraph.internal.report;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import telegraph.api.InputException;
import telegraph.api.Space;
import telegraph.internal.line.state.LineSnapshot;
import telegraph.internal.line.state.LineState;
import telegraph.internal.line.state.Nodes;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.plot.Marks;
import telegraph.internal.plot.Picture;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.solver.History;
import telegraph.internal.solver.Simulation;
import telegraph.internal.solver.Summary;

/** Writes a saved run: the files for people, and those that {@link SavedRun} reads back. */
public final class RunFiles {
  static final String RESULT = "result.json";

  private RunFiles() {}

  /** Refuses a folder that cannot be written, or where a user's own case file would be lost. */
  public static void check(Path folder) {
    OutputFolder.check(folder);
    if (Files.exists(folder.resolve(SavedCase.FILE)) && !Files.exists(folder.resolve(RESULT))) {
      throw new InputException(
          folder
              + ": is no saved run, and its "
              + SavedCase.FILE
              + " would be overwritten; choose another folder");
    }
  }

  public static void write(
      Path folder, Simulation simulation, List<String> warnings, Monitor monitor) {
    LineState state = (LineState) simulation.state();
    History history = simulation.history();
    Row summary = new Row().withAll(Summary.of(simulation));
    Marks marks = Scenery.of(state.space().mesh(), (LineProblem) simulation.scheme().problem());
    Optional<AngularFiles> angular =
        state.model().ordinates().map(set -> new AngularFiles(state, set, AngularFiles.MOST_ROWS));
    List<RunPictures.Drawn> pictures = RunPictures.of(simulation, angular, marks, monitor);
    Set<String> said = new LinkedHashSet<>(warnings);
    Consumer<String> onThePage = said::add;
    Monitor noted = monitor.withoutProgress(onThePage.andThen(monitor::warn));
    OutputFolder.write(
        folder,
        files -> {
          files.text("solution.csv", out -> writeSolution(out, state, monitor));
          files.text("history.csv", out -> HistoryFiles.writeCsv(out, history));
          if (!history.snapshots().isEmpty()) {
            files.text(
                "snapshots.csv",
                out -> SnapshotFiles.writeCsv(out, LineSnapshot.all(history.snapshots()), monitor));
          }
          if (angular.isPresent()) {
            files.text("angular.csv", out -> angular.get().writeCsv(out, noted));
          }
          Row result = new Row().with("format_version", SavedRun.FORMAT_VERSION).withAll(summary);
          files.text(RESULT, out -> out.write(Json.of(result)));
          SavedCase.write(files, simulation, noted);
          Map<String, Optional<Picture>> described = new LinkedHashMap<>();
          for (RunPictures.Drawn drawn : pictures) {
            // Without a font, the first says why; a user's files under the other names must stay.
            if (described.isEmpty() || drawn.picture().isPresent()) {
              files.picture(drawn.name(), drawn.picture(), monitor);
            }
            described.put(drawn.description(), drawn.picture());
          }
          Optional<Movie> movie =
              Optional.of(LineSnapshot.all(history.snapshots()))
                  .filter(all -> !all.isEmpty())
                  .map(all -> SnapshotFiles.movie(all, marks));
          String page =
              RunPage.of(
                  RunPictures.title(simulation),
                  summary,
                  List.copyOf(said),
                  described,
                  movie,
                  history.schemes());
          files.text("index.html", out -> out.write(page));
          SavedRun.write(folder, files, simulation, monitor);
        });
  }

  private static void writeSolution(Writer out, LineState state, Monitor monitor) {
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
