package telegraph.internal.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import telegraph.api.InputException;
import telegraph.internal.folder.Jobs;
import telegraph.internal.folder.OutputFolder;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.page.Player;
import telegraph.internal.plot.Scale;
import telegraph.internal.report.Json;
import telegraph.internal.report.Row;
import telegraph.internal.run.line.LineView;
import telegraph.internal.run.plane.PlaneView;
import telegraph.internal.saved.SavedCase;
import telegraph.internal.saved.SavedRun;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.solver.History;
import telegraph.internal.solver.Simulation;
import telegraph.internal.solver.Summary;
import telegraph.internal.view.HeatUnits;
import telegraph.internal.view.RunView;

/** Writes a saved run: the files for people, and those that {@link SavedRun} reads back. */
public final class RunFiles {
  private RunFiles() {}

  /** Refuses a folder that cannot be written, or where a user's own case file would be lost. */
  public static void check(Path folder) {
    OutputFolder.check(folder);
    if (Files.exists(folder.resolve(SavedCase.FILE))
        && !Files.exists(folder.resolve(SavedRun.RESULT))) {
      throw new InputException(
          folder
              + ": is no saved run, and its "
              + SavedCase.FILE
              + " would be overwritten; choose another folder");
    }
  }

  public static void write(
      Path folder, Simulation simulation, List<String> warnings, Monitor monitor) {
    RunView view = view(simulation);
    History history = simulation.history();
    Row summary = new Row().withAll(Summary.of(simulation));
    Scale scale =
        Scale.valueOf(simulation.settings().get(CoreSettings.SCALE).toUpperCase(Locale.ROOT));

    Set<String> said = new LinkedHashSet<>(warnings);
    Monitor noted =
        monitor
            .withoutProgress(((Consumer<String>) said::add).andThen(monitor::warn))
            .withProgress(monitor::progress);
    OutputFolder.write(
        folder,
        files -> {
          Jobs jobs = new Jobs();
          // The longest come first.
          Supplier<Optional<Player>> player = jobs.add(() -> view.player(scale, monitor));
          jobs.add(
              () -> {
                view.writeData(files, noted);
                return files;
              });
          List<Supplier<Optional<RunPictures.Drawn>>> figures =
              RunPictures.of(simulation, view, scale).stream().map(jobs::add).toList();
          jobs.run(simulation.setup().threads(), monitor);
          List<RunPictures.Drawn> pictures =
              figures.stream().map(Supplier::get).flatMap(Optional::stream).toList();

          files.text("history.csv", out -> HistoryFiles.writeCsv(out, simulation));
          Row result = new Row().with("format_version", SavedRun.FORMAT_VERSION).withAll(summary);
          files.text(SavedRun.RESULT, out -> out.write(Json.of(result)));
          SavedCase.write(files, simulation, noted);

          for (RunPictures.Drawn drawn : pictures) {
            // Without a font, the first says why; a user's files under the other names must stay.
            if (drawn == pictures.get(0) || drawn.picture().isPresent()) {
              files.picture(drawn.name(), drawn.picture(), monitor);
            }
          }

          String page =
              RunPage.of(
                  RunPictures.title(simulation, view),
                  simulation.setup().model(),
                  summary,
                  Summary.extremes(simulation),
                  HeatUnits.of(simulation)
                      .map(
                          units ->
                              new WallTables(
                                  units, simulation.scheme().surfaces(simulation.state()))),
                  List.copyOf(said),
                  pictures,
                  player.get(),
                  history.schemes());
          files.text("index.html", out -> out.write(page));
          SavedRun.write(folder, files, simulation, monitor);
        });
  }

  private static RunView view(Simulation simulation) {
    return simulation.setup().isPlane() ? new PlaneView(simulation) : new LineView(simulation);
  }
}
