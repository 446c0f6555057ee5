package telegraph.internal.saved;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import telegraph.api.InputException;
import telegraph.internal.accuracy.Judge;
import telegraph.internal.folder.OutputFolder;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Registry;
import telegraph.internal.plane.state.PieceState;
import telegraph.internal.report.Json;
import telegraph.internal.report.Row;
import telegraph.internal.runs.Runs;
import telegraph.internal.scheme.Doubt;
import telegraph.internal.scheme.Snapshot;
import telegraph.internal.scheme.State;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.settings.Request;
import telegraph.internal.setup.Setup;
import telegraph.internal.solver.History;
import telegraph.internal.solver.Simulation;
import telegraph.internal.solver.Simulations;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.TextFile;

/**
 * A run as read back from its folder. It needs none of the bundles that made it.
 *
 * <p>The format is described in docs/files.md. Every released version of it must stay readable: to
 * change it, raise {@link #FORMAT_VERSION} and keep the fixtures of the earlier ones passing.
 */
public record SavedRun(
    Request settings,
    State state,
    History history,
    List<Double> plannedSnapshots,
    List<Doubt> doubts) {
  public static final int FORMAT_VERSION = 4;

  public static final String RESULT = "result.json";

  private static final String STATE = "state.bin";

  /** Runs a case to its end, from its initial data or from the saved run that it names. */
  public static Simulation run(
      Request request, Registry registry, Monitor monitor, boolean detailed) {
    if (!request.has("from")) {
      return Runs.toEnd(Case.resolve(request, registry), registry, monitor, detailed);
    }
    Simulation resumed = resume(request, registry, monitor);
    Setup settings = resumed.setup();
    if (!settings.isSteady() && settings.end() <= resumed.state().time()) {
      throw new InputException(
          "end: the saved run has reached t = "
              + Numbers.full(resumed.state().time())
              + "; give a later end");
    }
    return Judge.judged(resumed.finish(monitor), registry, monitor);
  }

  /** The saved run that {@code from} names, with the other settings as changes to its own. */
  public static Simulation resume(Request request, Registry registry, Monitor monitor) {
    SavedRun saved = read(request.find(CoreSettings.FROM).orElseThrow());
    Request changes = request.without("from");
    boolean fromZero =
        CoreSettings.INITIAL_DATA.stream().noneMatch(data -> saved.settings.has(data.name()));
    Case settings = Case.continued(saved.settings, fromZero, changes, registry);
    return Simulations.resume(
            saved.state,
            saved.history,
            settings,
            Simulations.kept(saved.plannedSnapshots, changes),
            registry,
            monitor)
        .doubting(saved.doubts);
  }

  public static void write(Path folder, OutputFolder files, Simulation simulation, Monitor monitor)
      throws IOException {
    Map<String, Object> settings = simulation.settings().values();
    SavedForm form = simulation.state() instanceof PieceState ? new PlaneForm() : new LineForm();
    Row resume =
        ResumeJson.of(simulation, form)
            .with("end", settings.get("end"))
            .with(
                "state_crc32",
                NumberFile.write(files, STATE, form.numbers(simulation.state()), monitor))
            .with("snapshots_setting", settings.get("snapshots"))
            .with("snapshots_planned", simulation.plan().snapshots())
            .withAll(SavedSnapshots.write(files, form, simulation.history().snapshots(), monitor));
    files.finishWith(
        last -> {
          resume.put("files", ReplacedFiles.settle(folder, last, monitor));
          Seal.add(resume, last);
          last.text(ResumeJson.FILE, out -> out.write(Json.of(resume)));
        });
  }

  private static SavedRun read(Path folder) {
    try {
      OutputFolder.complete(folder);
      if (!Files.exists(folder.resolve(RESULT))) {
        throw new InputException("from: " + folder + " is no saved run: it has no " + RESULT);
      }
      JsonObject result = ResumeJson.read(folder.resolve(RESULT));
      int version = result.get("format_version").getAsInt();
      if (version < 1 || version > FORMAT_VERSION) {
        throw new InputException(
            "from: "
                + folder
                + " has format version "
                + version
                + ", but this release reads up to "
                + FORMAT_VERSION);
      }
      JsonObject resume = ResumeJson.read(folder.resolve(ResumeJson.FILE));
      Seal.check(folder, resume, result);
      SavedForm form = resume.has("grid") ? new PlaneForm() : new LineForm();
      State state =
          ResumeJson.state(
              resume,
              form,
              lengths ->
                  NumberFile.read(
                      folder.resolve(STATE), lengths, resume.get("state_crc32").getAsLong(), 3));
      // The case file tells how the run came here, and these two where it was going.
      Request settings =
          Request.parse(List.of(folder.resolve(SavedCase.FILE).toString()), folder)
              .with("end", resume.get("end").getAsString());
      if (!Seal.isOn(resume) && !settings.has("snap") && Case.isPlane(settings)) {
        // Releases before 1.3 did not snap, and the state belongs to the shapes as they were.
        settings = settings.with("snap", "0");
      }
      List<Snapshot> snapshots = List.of();
      List<Double> planned = List.of();
      if (version > 1) {
        JsonElement asked = resume.get("snapshots_setting");
        settings =
            asked.isJsonNull()
                ? settings.without("snapshots")
                : settings.with("snapshots", asked.getAsString());
        snapshots = SavedSnapshots.read(folder, form, resume);
        planned =
            DoubleStream.of(ResumeJson.numbers(resume.get("snapshots_planned"))).boxed().toList();
      }
      return new SavedRun(
          settings.asCarried(),
          state,
          ResumeJson.history(resume, snapshots),
          planned,
          ResumeJson.doubts(resume));
    } catch (InputException refusal) {
      throw refusal;
    } catch (IOException problem) {
      throw new InputException("from: " + folder + ": " + TextFile.reason(problem));
    } catch (RuntimeException malformed) { // Gson reports a missing or mistyped key in many ways
      throw new InputException(
          "from: "
              + folder
              + " is damaged: "
              + RESULT
              + " or "
              + ResumeJson.FILE
              + " is not as it was saved");
    }
  }
}
