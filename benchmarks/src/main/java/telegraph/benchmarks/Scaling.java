package telegraph.benchmarks;

import static telegraph.benchmarks.Programs.telegraph;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The product against itself: at ten times the size, and with and without leaps. */
final class Scaling {
  private static final Pattern LIVE_MEGABYTES = Pattern.compile("Pause Full.*->(\\d+)M");

  private Scaling() {}

  static void cuts() {
    String run = "run mesh=random-cuts epsilon=0.01 dt=1e-8 end=2e-6 leap=off ";
    tenfold(
        "10,000 cuts in 100,000 cells",
        run + "cells=10000 cut-count=1000",
        run + "cells=100000 cut-count=10000");
  }

  /** Step counts near the point where leaping begins to pay, since only there can it lose. */
  static void leapChoice() {
    double worst = 0;
    for (String space :
        List.of("cells=64", "cells=256 mesh=random-cuts cut-count=60", "cells=2048")) {
      for (String scheme :
          List.of(
              "degree=0",
              "degree=1 flux=central",
              "degree=2",
              "degree=4 flux=central",
              "degree=7",
              "degree=10 flux=central")) {
        String run = "run epsilon=0.01 " + space + " " + scheme;
        double dt = telegraph(run + " end=1e-5").number("dt");
        for (int steps : new int[] {300, 3000}) {
          String line = run + " steps=" + steps + " end=" + steps * dt + " leap=";
          double[] seconds =
              Figures.medians(
                  5,
                  () -> telegraph(line + "auto").wallSeconds(),
                  () -> telegraph(line + "off").wallSeconds());
          worst = Math.max(worst, seconds[0] / seconds[1]);
          Figures.show(
              space + " " + scheme + " steps=" + steps,
              seconds[0] / seconds[1],
              "of " + Figures.brief(seconds[1]) + " s");
        }
      }
    }
    Figures.atMost("leap=auto / leap=off, at worst", worst, "times", 1.1);
  }

  static void tenfold(String label, String upToCells, int tenthOfTheCells) {
    tenfold(label, upToCells + tenthOfTheCells, upToCells + 10 * tenthOfTheCells);
  }

  static void tenfold(String label, String tenth, String whole) {
    double[] seconds =
        Figures.medians(
            3, () -> telegraph(tenth).solveSeconds(), () -> telegraph(whole).solveSeconds());
    double megabytes = liveMegabytes(whole);
    Figures.show(label, seconds[1], "s");
    Figures.atMost("its time / a tenth's", seconds[1] / seconds[0], "times", 12);
    Figures.show("its live heap", megabytes, "MB");
    Figures.atMost("its live heap / a tenth's", megabytes / liveMegabytes(tenth), "times", 12);
  }

  /** The most that a full collection left, in a heap so tight that they are frequent. */
  static double liveMegabytes(String words) {
    String log = "benchmarks/target/gc.log";
    telegraph("-Xms4m -Xmn2m -XX:MinHeapFreeRatio=5 -Xlog:gc:file=" + log + "::filecount=0", words);
    try {
      return LIVE_MEGABYTES
          .matcher(Files.readString(Path.of(log)))
          .results()
          .mapToInt(match -> Integer.parseInt(match.group(1)))
          .max()
          .orElseThrow();
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
