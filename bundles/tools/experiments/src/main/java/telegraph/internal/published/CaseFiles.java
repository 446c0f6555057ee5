package telegraph.internal.published;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import telegraph.api.RunException;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Registry;
import telegraph.internal.runs.Runs;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.Request;
import telegraph.internal.solver.Simulation;
import telegraph.internal.text.TextFile;

/**
 * Runs the files of {@code config/published}. The build copies them into this bundle, so a user's
 * changes to them do not count; the readers take files, so they are unpacked until {@link #close}.
 */
final class CaseFiles implements AutoCloseable {
  private final Registry registry;
  private final Monitor monitor;
  private final Path folder;

  CaseFiles(Registry registry, Monitor monitor) {
    this.registry = registry;
    this.monitor = monitor;
    try {
      folder = Files.createTempDirectory("telegraph-cases");
    } catch (IOException problem) {
      throw failure(problem);
    }
  }

  /**
   * The case file of this name, with settings such as {@code "cells=16 degree=1"} after it, and
   * without some of its own.
   */
  Simulation run(String name, String changes, String... without) {
    return run(name, changes, monitor, false, without);
  }

  Simulation run(String name) {
    return run(name, "");
  }

  Simulation runWithHistory(String name) {
    return run(name, "", monitor, true);
  }

  /** For changes that are known to draw warnings. */
  Simulation runQuietly(String name, String changes) {
    return run(name, changes, monitor.withoutProgress(warning -> {}), false);
  }

  @Override
  public void close() {
    for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      file.delete();
    }
    folder.toFile().delete();
  }

  private Simulation run(
      String name, String changes, Monitor listener, boolean detailed, String... without) {
    // The problems run side by side, so each keeps to one thread.
    Request request =
        Request.parse(List.of(unpacked(name + ".properties")), folder)
            .without(without)
            .overriddenBy(Request.of(changes + " threads=1"));
    if (request.has("materials")) {
      unpacked(Objects.requireNonNull(request.entries().get("materials")).text());
    }
    return Runs.toEnd(
        Case.resolve(request.with("check", "off"), registry), registry, listener, detailed);
  }

  private synchronized String unpacked(String file) {
    if (!Files.exists(folder.resolve(file))) {
      try (InputStream in = CaseFiles.class.getResourceAsStream("/published/" + file)) {
        Files.copy(Objects.requireNonNull(in, file), folder.resolve(file));
      } catch (IOException problem) {
        throw failure(problem);
      }
    }
    return file;
  }

  private static RunException failure(IOException problem) {
    return new RunException(
        "cannot unpack the case files into "
            + System.getProperty("java.io.tmpdir")
            + ": "
            + TextFile.reason(problem));
  }
}
