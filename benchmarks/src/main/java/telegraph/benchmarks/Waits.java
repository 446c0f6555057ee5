package telegraph.benchmarks;

import static telegraph.benchmarks.Programs.telegraph;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** How long a user waits: for a whole command, and for an answer in the shell. */
final class Waits {
  private Waits() {}

  static void commands() {
    String sameSteps = "run steps=" + (long) telegraph("run").number("steps");
    double[] seconds =
        Figures.medians(
            11, () -> telegraph("run").wallSeconds(), () -> telegraph(sameSteps).wallSeconds());
    Figures.atMost("the default run, whole process", seconds[0], "s", 1);
    Figures.atMost("of which finding dt", seconds[0] - seconds[1], "s", 0.3);
    double[] echo =
        Figures.medians(
            3,
            () -> Programs.whole("run config/echo.properties out=benchmarks/target/echo"),
            () -> Programs.whole("run"));
    Figures.atMost(
        "the README's first example / the default run, both judged", echo[0] / echo[1], "times", 6);
    Figures.show("that example", echo[0], "s");
    double[] paper =
        Figures.medians(1, () -> telegraph("reproduce out=benchmarks/target/paper").wallSeconds());
    Figures.atMost("reproduce, whole process", paper[0], "s", 20);
    double[] published =
        Figures.medians(
            1, () -> telegraph("validate out=benchmarks/target/published").wallSeconds());
    Figures.atMost("validate, whole process", published[0], "s", 60);
  }

  static void shell() {
    try {
      Path folder = Files.createTempDirectory(Programs.SCRATCH, "shell");
      Path project = folder.resolve("mine");
      Programs.output(
          new ProcessBuilder(
              "./telegraph", "scaffold", "stabilization", "mine", project.toString()));
      Programs.output(Programs.command("mvn -B -q package").directory(project.toFile()));
      Process shell =
          new ProcessBuilder("./telegraph", "--bundles", folder.toString(), "shell")
              .redirectErrorStream(true)
              .start();
      try (PrintStream keys =
              new PrintStream(shell.getOutputStream(), true, StandardCharsets.UTF_8);
          BufferedReader screen = shell.inputReader(StandardCharsets.UTF_8)) {
        order("start cells=1024 check=off; advance 0.001", keys, screen);
        double slowest = 0;
        for (String change :
            List.of(
                "stabilization=merge",
                "stabilization=ghost-penalty",
                "flux=central",
                "tableau=ssp2-332",
                "degree=4",
                "basis=gauss-lobatto",
                "mesh=random-cuts",
                "stabilization=dod")) {
          slowest = Math.max(slowest, order("swap " + change, keys, screen));
        }
        Figures.atMost("the slowest of eight swaps at 1,024 cells", slowest, "s", 0.5);
        long dropped = System.nanoTime();
        Files.copy(project.resolve("target/mine.jar"), folder.resolve("mine.jar"));
        await("+ stabilization 'mine'", screen);
        Figures.atMost("from a dropped jar to its service", Programs.secondsSince(dropped), "s", 1);
        order("swap stabilization=mine", keys, screen);
      }
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  private static double order(String line, PrintStream keys, BufferedReader screen)
      throws IOException {
    long start = System.nanoTime();
    keys.println(line + "\necho answered");
    await("answered", screen);
    return Programs.secondsSince(start);
  }

  private static void await(String phrase, BufferedReader screen) throws IOException {
    for (String line = ""; !line.contains(phrase); ) {
      line = Objects.requireNonNullElse(screen.readLine(), "error: the shell ended");
      if (line.startsWith("error:")) {
        throw new IllegalStateException(line);
      }
    }
  }
}
