package telegraph.benchmarks;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the product and the baselines as a user would: each in a process of its own. */
final class Programs {
  static final Path SCRATCH = Path.of("benchmarks/target").toAbsolutePath();

  /** The JSON that a program printed, and the time from its start to its end. */
  record Result(JsonObject json, double wallSeconds) {
    double number(String key) {
      return json.get(key).getAsDouble();
    }

    double solveSeconds() {
      return number("solve_seconds");
    }
  }

  private Programs() {}

  static Result telegraph(String words) {
    return telegraph("", words);
  }

  /** A run is not judged, so that its time is that of the solve alone. */
  static Result telegraph(String jvmOptions, String words) {
    String unjudged = words.startsWith("run") ? " check=off" : "";
    ProcessBuilder builder = command("./telegraph " + words + unjudged + " format=json");
    builder.environment().put("TELEGRAPH_OPTS", jvmOptions);
    return measure(builder);
  }

  /** The seconds of a command as a user types it. */
  static double whole(String words) {
    return measure(command("./telegraph " + words + " format=json")).wallSeconds();
  }

  /** On one thread. */
  static Result compiled(String name, String arguments, String... options) {
    String binary = "benchmarks/target/" + name;
    output(
        command(
            "cc -O3 -march=native -ffp-contract=fast benchmarks/baselines/"
                + name
                + ".c "
                + Stream.of(options).map(option -> option + " ").collect(Collectors.joining())
                + "-lm -o "
                + binary));
    ProcessBuilder builder = command(binary + " " + arguments);
    builder.environment().put("OPENBLAS_NUM_THREADS", "1");
    builder.environment().put("OMP_THREAD_LIMIT", "1");
    return measure(builder);
  }

  /**
   * On one thread, with the Python in {@code PYTHON} or else {@code python3}, which must have
   * SciPy.
   */
  static Result python(String name, String arguments) {
    ProcessBuilder builder =
        command(
            System.getenv().getOrDefault("PYTHON", "python3")
                + " benchmarks/baselines/"
                + name
                + ".py "
                + arguments);
    builder.environment().put("OMP_NUM_THREADS", "1");
    return measure(builder);
  }

  static ProcessBuilder command(String words) {
    return new ProcessBuilder(words.strip().split(" +"));
  }

  static String output(ProcessBuilder builder) {
    Path errors = SCRATCH.resolve("errors.txt");
    try {
      Process process = builder.redirectError(errors.toFile()).start();
      process.getOutputStream().close();
      String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new IOException(Files.readString(errors) + text);
      }
      return text;
    } catch (IOException | InterruptedException problem) {
      throw new IllegalStateException(
          String.join(" ", builder.command()) + " failed: " + problem.getMessage(), problem);
    }
  }

  private static Result measure(ProcessBuilder builder) {
    long start = System.nanoTime();
    String text = output(builder);
    return new Result(JsonParser.parseString(text).getAsJsonObject(), secondsSince(start));
  }

  static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
