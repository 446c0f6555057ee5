package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static telegraph.launcher.Outcome.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files for people that {@code run out=} writes. */
class RunFilesIT {
  @TempDir Path folder;

  @Test
  void theTablesOfASlabAgreeAndItsPageHoldsEveryPlot() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("layers.tsv"),
            "from\tto\tsigma_s\tsigma_a\tname\n0\t0.7\t1+x\t0\t<script>\n0.7\t2\t1+3*step(x-0.7)\t0.5\t\n");
    Embedded.run(
            "run model=slab ordinates=4 epsilon=0.5 cells=6 left=v right=vacuum end=0.5 snapshots=2 exact=x",
            "materials=" + table,
            "out=" + folder)
        .succeeded();

    Columns solution = Columns.of(folder.resolve("solution.csv"));
    Columns angular = Columns.of(folder.resolve("angular.csv"));
    Columns snapshots = Columns.of(folder.resolve("snapshots.csv"));
    assertEquals(List.of("cell", "x", "v", "weight", "f"), angular.header());
    assertEquals(List.of("time", "cell", "x", "rho", "g"), snapshots.header());
    double[] rho = new double[solution.rows().size()];
    double[] current = new double[rho.length];
    double[] v = angular.numbers("v");
    double[] weight = angular.numbers("weight");
    double[] f = angular.numbers("f");
    for (int row = 0; row < f.length; row++) {
      rho[row / 4] += weight[row] * f[row];
      current[row / 4] += weight[row] * v[row] * f[row] / 0.5;
    }
    assertArrayEquals(solution.numbers("rho"), rho, 1e-14);
    assertArrayEquals(solution.numbers("g"), current, 1e-14);
    for (String column : List.of("x", "rho", "g")) {
      assertArrayEquals(
          solution.numbers(column),
          Arrays.copyOfRange(snapshots.numbers(column), 2 * rho.length, 3 * rho.length));
    }

    String page = Files.readString(folder.resolve("index.html"));
    for (String plot : List.of("solution", "angular", "snapshots", "error", "energy")) {
      assertContains(
          page,
          Base64.getEncoder().encodeToString(Files.readAllBytes(folder.resolve(plot + ".svg"))));
    }
    assertContains(page, "id=\"slider\"", "current_left", "\\u003cscript>");
    assertContains(
        Files.readString(folder.resolve("solution.svg")),
        ">walls<",
        ">interfaces<",
        ">&lt;script&gt;<",
        ">σ = 4, a = 0.5<");
  }

  @Test
  void aRunReplacesTheRunBeforeAndLeavesOtherFilesAlone() throws IOException {
    Files.writeString(folder.resolve("index.html"), "mine");
    Files.writeString(folder.resolve("error.png"), "mine");
    Outcome slab =
        Embedded.run(
            "run model=slab domain=0,1 cells=16 end=0.001 snapshots=1",
            "initial-file=" + Installation.HOME.resolve("config/hat.csv"),
            "out=" + folder);
    assertContains(slab.succeeded().err(), "index.html is not from a run", "run-index.html");
    assertTrue(
        names().containsAll(List.of("angular.csv", "snapshots.bin", "input-initial-file.csv")));

    Embedded.run("run cells=4 end=steady walls=vacuum", "out=" + folder).succeeded();
    assertEquals(
        List.of(
            "case.properties error.png history.csv index.html result.json resume.json run-index.html solution.csv solution.png solution.svg state.bin"
                .split(" ")),
        names());
    assertEquals("mine", Files.readString(folder.resolve("index.html")));
    assertEquals("mine", Files.readString(folder.resolve("error.png")));
    assertContains(
        Files.readString(folder.resolve("run-index.html")),
        "steady state",
        "Warnings",
        "nothing drives");
  }

  private List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
