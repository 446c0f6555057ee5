package telegraph.internal.saved;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import telegraph.api.InputException;
import telegraph.internal.folder.OutputFolder;
import telegraph.internal.formula.Formula;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.scheme.Snapshot;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.settings.ModelChoice;
import telegraph.internal.settings.ShapeFiles;
import telegraph.internal.settings.Values;
import telegraph.internal.solver.Simulation;
import telegraph.internal.table.MaterialsTable;
import telegraph.internal.table.Thermal;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Remarks;
import telegraph.internal.text.Words;

/** Writes {@code case.properties}: every setting spelled out, and a copy of each file it names. */
public final class SavedCase {
  public static final String FILE = "case.properties";

  private SavedCase() {}

  public static void write(OutputFolder files, Simulation simulation, Monitor monitor)
      throws IOException {
    StringBuilder text = new StringBuilder("# Rerun with: telegraph run " + FILE + "\n");
    if (simulation.history().schemes().size() > 1) {
      text.append(
          "# That starts from the initial data and uses the last scheme throughout;\n"
              + "# history.csv tells which ran when.\n");
    }
    ShapeFiles shapes = simulation.settings().shapeFiles();
    for (Map.Entry<String, String> copy : shapes.texts().entrySet()) {
      files.text(copy.getKey(), out -> out.write(copy.getValue()));
    }
    for (Map.Entry<String, Object> setting : settings(simulation).entrySet()) {
      String value = Words.oneLine(Values.text(setting.getValue()));
      if (shapes.settings().containsKey(setting.getKey())) {
        value = Words.oneLine(shapes.settings().getOrDefault(setting.getKey(), value));
      } else if (setting.getValue() instanceof Path file) {
        String copy =
            ShapeFiles.COPY
                + setting.getKey()
                + (value.toLowerCase(Locale.ROOT).endsWith(".csv") ? ".csv" : ".txt");
        if (setting.getKey().equals("materials")
            && simulation.scheme().problem() instanceof LineProblem problem
            && problem.tabulated()
            && !stillHolds(file, simulation)) {
          monitor.warn(
              file
                  + " has changed or is gone, so "
                  + copy
                  + " lists the materials that the run used");
          files.text(copy, out -> out.write(table(problem.layers(), simulation)));
          value = copy;
        } else if (Files.isReadable(file) && Files.isRegularFile(file)) {
          files.binary(copy, out -> Files.copy(file, out));
          value = copy;
        } else {
          monitor.warn(file + " is gone, so the saved run has no copy of it");
        }
      }
      text.append(line(setting.getKey(), value)).append('\n');
    }
    files.text(FILE, out -> out.write(text.toString()));
  }

  static String line(String key, String value) {
    return key + " = " + (value.contains("#") ? '"' + value + '"' : value);
  }

  /** Those that lead to the time that was reached, which may be short of {@code end}. */
  private static Map<String, Object> settings(Simulation simulation) {
    Case own = simulation.settings();
    Map<String, Object> settings = new LinkedHashMap<>(own.values());
    if (settings.remove("steps") != null && simulation.plan().longestStep() > 0) {
      settings.put("dt", simulation.plan().longestStep());
    }
    if (isThermal(simulation) && !own.gives("walls")) {
      settings.remove("walls"); // if typed, it would draw a warning where every wall has its own
    }
    settings.put("end", simulation.isSteady() ? "steady" : (Object) simulation.state().time());
    List<Double> taken = simulation.history().snapshots().stream().map(Snapshot::time).toList();
    if (taken.isEmpty()) {
      settings.remove("snapshots");
    } else if (own.setup().end() != simulation.state().time() || !own.snapshots(0).equals(taken)) {
      // With a decimal point, as a lone whole number would be a count.
      settings.put(
          "snapshots",
          taken.stream()
              .limit(CoreSettings.MOST_SNAPSHOTS)
              .map(String::valueOf)
              .collect(Collectors.joining(",")));
    }
    return settings;
  }

  /** In the shell, a table may be edited for the next swap before this run is saved. */
  private static boolean stillHolds(Path file, Simulation simulation) {
    try {
      return table(
              Remarks.heardBy(
                  saidBefore -> {}, () -> MaterialsTable.read(file, isThermal(simulation))),
              simulation)
          .equals(table(((LineProblem) simulation.scheme().problem()).layers(), simulation));
    } catch (InputException unreadable) {
      return false;
    }
  }

  private static boolean isThermal(Simulation simulation) {
    return ModelChoice.isThermal(simulation.settings().setup().model());
  }

  private static String table(List<MaterialsTable.Layer> layers, Simulation simulation) {
    boolean ownSources = simulation.settings().find(CoreSettings.SOURCE).isEmpty();
    StringBuilder text =
        new StringBuilder(
            "from,to,"
                + (isThermal(simulation) ? "conductivity,capacity" : "scattering")
                + ",absorption,source,name\n");
    boolean ownAbsorption = !simulation.settings().gives("absorption");
    for (MaterialsTable.Layer layer : layers) {
      String source = layer.source().filter(own -> ownSources).map(Formula::text).orElse("");
      List<String> cells =
          new ArrayList<>(List.of(Numbers.full(layer.from()), Numbers.full(layer.to())));
      cells.addAll(
          layer
              .thermal()
              .map(
                  heat ->
                      List.of(
                          heat.conductivity().text(),
                          heat.capacity().map(Formula::text).orElse("")))
              .orElse(List.of(layer.scattering().text())));
      cells.add(
          ownAbsorption && Thermal.isGiven(layer.absorption()) ? layer.absorption().text() : "");
      cells.addAll(List.of(source, layer.name()));
      text.append(
          cells.stream()
              .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
              .collect(Collectors.joining(",", "", "\n")));
    }
    return text.toString();
  }
}
