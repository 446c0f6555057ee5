package telegraph.launcher;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The real framework inside the test's JVM, which spares each command a start. */
final class Embedded {
  private static Container shared;

  private Embedded() {}

  /** Runs a line of words without spaces of their own, and further words, with format=json. */
  static synchronized Outcome run(String line, String... more) {
    try {
      if (shared == null) {
        shared = Container.start(Installation.HOME, false);
      }
    } catch (LaunchException problem) {
      throw new AssertionError(problem);
    }
    return run(shared, line, more);
  }

  static synchronized Outcome run(Container container, String line, String... more) {
    List<String> words = new ArrayList<>(List.of(line.split(" ")));
    words.add("format=json");
    words.addAll(List.of(more));
    PrintStream realOut = System.out;
    PrintStream realErr = System.err;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try {
      System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
      System.setErr(new PrintStream(err, true, StandardCharsets.UTF_8));
      int status = container.execute("command", words);
      return new Outcome(
          status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    } catch (LaunchException problem) {
      throw new AssertionError(problem);
    } finally {
      System.setOut(realOut);
      System.setErr(realErr);
    }
  }
}
