package telegraph.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import telegraph.api.InputException;
import telegraph.api.Space;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.plot.Picture;
import telegraph.internal.settings.Values;
import telegraph.internal.solver.History;
import telegraph.internal.solver.Simulation;
import telegraph.internal.solver.Summary;
import telegraph.internal.state.Nodes;
import telegraph.internal.state.State;
import telegraph.internal.text.Words;

/** Writes a saved run: the files for people, and those that {@link SavedRun} reads back. */
public final class RunFiles {
  static final String RESULT = "result.json";
  static final String CASE = "case.properties";

  private RunFiles() {}

  /** Refuses a folder that cannot be written, or where a user's own case file would be lost. */
  public static void check(Path folder) {
    OutputFolder.check(folder);
    if (Files.exists(folder.resolve(CASE)) && !Files.exists(folder.resolve(RESULT))) {
      throw new InputException(
          folder
              + ": is no saved run, and its "
              + CASE
              + " would be overwritten; choose another folder");
    }
  }

  public static void write(
      Path folder, Simulation simulation, List<String> warnings, Monitor monitor) {
    Optional<Picture> picture = Picture.of(SolutionFigure.of(simulation));
    Row result =
        new Row().with("format_version", SavedRun.FORMAT_VERSION).withAll(Summary.of(simulation));
    OutputFolder.write(
        folder,
        files -> {
          files.text("solution.csv", out -> writeSolution(out, simulation.state(), monitor));
          files.text("history.csv", out -> writeHistory(out, simulation.history()));
          files.text(RESULT, out -> out.write(Json.of(result)));
          writeCase(files, simulation, monitor);
          SavedRun.write(files, simulation);
          files.picture("solution", picture, monitor);
        });
  }

  private static void writeSolution(Writer out, State state, Monitor monitor) {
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

  private static void writeHistory(Writer out, History history) {
    try (Csv csv = new Csv(out, List.of("time", "mass", "energy", "error", "scheme"))) {
      for (History.Sample sample : history.samples()) {
        String scheme = history.schemes().get(sample.scheme()).settings();
        csv.row(sample.time(), sample.mass(), sample.energy(), sample.error(), scheme);
      }
    }
  }

  /** Every setting is spelled out, and input files are copied, so that the folder stands alone. */
  private static void writeCase(OutputFolder files, Simulation simulation, Monitor monitor)
      throws IOException {
    Map<String, Object> settings = new LinkedHashMap<>(simulation.scheme().settings().values());
    if (settings.remove("steps") != null && simulation.longestStep() > 0) {
      settings.put("dt", simulation.longestStep());
    }
    settings.put("end", simulation.isSteady() ? "steady" : (Object) simulation.state().time());
    StringBuilder text = new StringBuilder("# Rerun with: telegraph run " + CASE + "\n");
    if (simulation.history().schemes().size() > 1) {
      text.append("# That uses the last scheme throughout; history.csv tells which ran when.\n");
    }
    for (Map.Entry<String, Object> setting : settings.entrySet()) {
      String value = Words.oneLine(Values.text(setting.getValue()));
      if (setting.getValue() instanceof Path file) {
        if (Files.isReadable(file) && Files.isRegularFile(file)) {
          value =
              "input-"
                  + setting.getKey()
                  + (value.toLowerCase(Locale.ROOT).endsWith(".csv") ? ".csv" : ".txt");
          files.binary(value, out -> Files.copy(file, out));
        } else {
          monitor.warn(file + " is gone, so the saved run has no copy of it");
        }
      }
      text.append(setting.getKey())
          .append(" = ")
          .append(value.contains("#") ? '"' + value + '"' : value)
          .append('\n');
    }
    files.text(CASE, out -> out.write(text.toString()));
  }
}
