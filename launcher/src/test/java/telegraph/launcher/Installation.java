package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** The distribution, unpacked as a user would: read-only, on a path with a space. */
final class Installation {
  static final Path TARGET = Path.of("target").toAbsolutePath();
  static final String NAME = "telegraph-" + System.getProperty("telegraph.version");

  /** Far above any honest time, so that only a hang fails a test. */
  static final int PATIENCE_SECONDS = 120;

  private static final Path SCRATCH = scratch();

  /** The property {@code telegraph.home} names an installation to test in place of the archive. */
  static final Path HOME =
      Optional.ofNullable(System.getProperty("telegraph.home"))
          .map(Path::of)
          .orElseGet(Installation::unpack);

  private Installation() {}

  static ProcessBuilder telegraph(Path folder, String... words) {
    List<String> command = new ArrayList<>(List.of(HOME.resolve("bin/telegraph").toString()));
    command.addAll(List.of(words));
    return program(folder, command.toArray(String[]::new));
  }

  /** Any program, with this JDK and this Maven, and kept out of the user's home. */
  static ProcessBuilder program(Path folder, String... command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    Map<String, String> environment = builder.environment();
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("TELEGRAPH_CACHE", SCRATCH.resolve("cache").toString());
    environment.put("TELEGRAPH_OPTS", "-Duser.home=.");
    environment.put(
        "MAVEN_OPTS",
        "-XX:TieredStopAtLevel=1 -Dmaven.repo.local=" + System.getProperty("maven.repo.local"));
    environment.put(
        "PATH",
        String.join(
            File.pathSeparator,
            HOME.resolve("bin").toString(),
            Path.of(System.getProperty("maven.home", ""), "bin").toString(),
            System.getenv("PATH")));
    return builder;
  }

  static Outcome run(Path folder, String... words) {
    return finish(telegraph(folder, words));
  }

  static Outcome finish(ProcessBuilder builder) {
    try {
      Path out = Files.createTempFile(SCRATCH, "out", null);
      Path err = Files.createTempFile(SCRATCH, "err", null);
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      process.getOutputStream().close();
      if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        kill(process);
        fail(builder.command() + " hangs after: " + Files.readString(out) + Files.readString(err));
      }
      return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    } catch (IOException | InterruptedException problem) {
      throw new AssertionError(problem);
    }
  }

  static void kill(Process process) {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }

  private static Path scratch() {
    try {
      return Files.createTempDirectory(Files.createDirectories(TARGET), "my apps ");
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  private static Path unpack() {
    String archive = TARGET.resolve(NAME + ".tar.gz").toString();
    finish(new ProcessBuilder("tar", "-xzf", archive, "-C", SCRATCH.toString())).succeeded();
    String home = SCRATCH.resolve(NAME).toString();
    finish(new ProcessBuilder("chmod", "-R", "a-w", home)).succeeded();
    Runtime.getRuntime() // so that mvn clean can delete it
        .addShutdownHook(new Thread(() -> finish(new ProcessBuilder("chmod", "-R", "u+w", home))));
    return Path.of(home);
  }
}
