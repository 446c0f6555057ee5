package telegraph.internal.report;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import telegraph.api.InputException;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Registry;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.Core;
import telegraph.internal.settings.Request;
import telegraph.internal.solver.History;
import telegraph.internal.solver.Simulation;
import telegraph.internal.state.State;
import telegraph.internal.text.Heap;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.TextFile;

/**
 * A run as read back from its folder. It needs none of the bundles that made it.
 *
 * <p>The format is described in docs/files.md. Every released version of it must stay readable: to
 * change it, raise {@link #FORMAT_VERSION} and keep the fixtures of the earlier ones passing.
 */
public record SavedRun(Request settings, State state, History history) {
  static final int FORMAT_VERSION = 2;

  private static final String RESUME = "resume.json";
  private static final String STATE = "state.bin";

  /** Runs a case to its end, from its initial data or from the saved run that it names. */
  public static Simulation run(
      Request request, Registry registry, Monitor monitor, boolean detailed) {
    if (!request.has("from")) {
      return Simulation.run(Case.resolve(request, registry), registry, monitor, detailed);
    }
    Simulation resumed = resume(request, registry, monitor);
    Case settings = resumed.scheme().settings();
    if (!settings.isSteady() && settings.end() <= resumed.state().time()) {
      throw new InputException(
          "end: the saved run has reached t = "
              + Numbers.full(resumed.state().time())
              + "; give a later end");
    }
    return resumed.finish(monitor);
  }

  /** The saved run that {@code from} names, with the other settings as changes to its own. */
  public static Simulation resume(Request request, Registry registry, Monitor monitor) {
    SavedRun saved = read(request.find(Core.FROM).orElseThrow());
    Case settings = Case.resolve(saved.settings.overriddenBy(request.without("from")), registry);
    return Simulation.resume(saved.state, saved.history, settings, registry, monitor);
  }

  static void write(OutputFolder files, Simulation simulation) throws IOException {
    CRC32 checksum = new CRC32();
    files.binary(
        STATE,
        out -> {
          DataOutputStream data = new DataOutputStream(new CheckedOutputStream(out, checksum));
          for (double value : simulation.state().values()) {
            data.writeDouble(value);
          }
        });
    Row resume =
        ResumeJson.of(simulation.state(), simulation.history())
            .with("end", simulation.scheme().settings().values().get("end"))
            .with("state_crc32", checksum.getValue());
    files.text(RESUME, out -> out.write(Json.of(resume)));
  }

  private static SavedRun read(Path folder) {
    try {
      OutputFolder.complete(folder);
      if (!Files.exists(folder.resolve(RunFiles.RESULT))) {
        throw new InputException(
            "from: " + folder + " is no saved run: it has no " + RunFiles.RESULT);
      }
      int version = json(folder.resolve(RunFiles.RESULT)).get("format_version").getAsInt();
      if (version < 1 || version > FORMAT_VERSION) {
        throw new InputException(
            "from: "
                + folder
                + " has format version "
                + version
                + ", but this release reads up to "
                + FORMAT_VERSION);
      }
      JsonObject resume = json(folder.resolve(RESUME));
      State empty = ResumeJson.state(resume);
      long count = (long) empty.space().size() * empty.model().fields();
      double[] values = values(folder.resolve(STATE), count, resume.get("state_crc32").getAsLong());
      Request settings =
          Request.parse(List.of(folder.resolve(RunFiles.CASE).toString()), folder)
              .with("end", resume.get("end").getAsString());
      return new SavedRun(
          settings.asCarried(), empty.with(values, empty.time()), ResumeJson.history(resume));
    } catch (InputException refusal) {
      throw refusal;
    } catch (IOException problem) {
      throw new InputException("from: " + folder.resolve(STATE) + ": " + TextFile.reason(problem));
    } catch (RuntimeException malformed) { // Gson reports a missing or mistyped key in many ways
      throw new InputException(
          "from: "
              + folder
              + " is damaged: "
              + RunFiles.RESULT
              + " or "
              + RESUME
              + " is not as it was saved");
    }
  }

  private static JsonObject json(Path file) {
    return JsonParser.parseString(TextFile.read(file, TextFile.LARGE_MEGABYTES)).getAsJsonObject();
  }

  private static double[] values(Path file, long count, long expectedChecksum) throws IOException {
    if (Files.size(file) != count * Double.BYTES) {
      throw new IOException("is damaged: it has the wrong length");
    }
    Heap.require(file.toString(), 3.0 * count * Double.BYTES);
    double[] values = new double[(int) count];
    CRC32 checksum = new CRC32();
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(
                new CheckedInputStream(new FileInputStream(file.toFile()), checksum)))) {
      for (int k = 0; k < values.length; k++) {
        values[k] = in.readDouble();
      }
    }
    if (checksum.getValue() != expectedChecksum) {
      throw new IOException("is damaged: its checksum is wrong");
    }
    return values;
  }
}
