package telegraph.benchmarks;

import static telegraph.benchmarks.Programs.telegraph;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;

/** Steps, solves and cutting in the plane, against tuned C and CHOLMOD. */
final class Plane {
  private static final String BOX = "run domain=-pi,pi,-pi,pi threads=1 ";
  private static final String WAVE = BOX + "epsilon=1 rho0=sin(x)*cos(y) g0=0 leap=off ";
  private static final String STEADY =
      BOX + "model=heat end=steady holes=disc(0,0,1.5) shape-walls=0 source=1 ";

  /** These runs are long enough to be steady without a median. */
  private static final int ROUNDS = 1;

  private Plane() {}

  static void steps() {
    steps(
        "telegraph, 512² cells, 300 steps",
        512,
        "0 1 0.3 300",
        WAVE + "cells=512 end=0.3 steps=300");
    steps(
        "transport, 128² cells, 64 directions, 100 steps",
        128,
        "8 1 0.3 100",
        WAVE + "model=transport cells=128 end=0.3 steps=100");
  }

  static void sizes() {
    Scaling.tenfold(
        "telegraph on 1,024² cells, 30 steps",
        WAVE + "end=0.01 steps=30 cells=324",
        WAVE + "end=0.01 steps=30 cells=1024");
    Figures.show(
        "2,048² cells in a 4 GB heap, 5 steps",
        telegraph("-Xmx4g", WAVE + "cells=2048 end=1e-3 steps=5").solveSeconds(),
        "s");
    String start = BOX + "end=0 dt=1 ";
    Figures.atMost(
        "to cut and assemble a disc on 1,024² cells",
        telegraph(start + "cells=1024 holes=disc(0,0,1.5)").solveSeconds(),
        "s",
        5);
    StringJoiner discs = new StringJoiner(",");
    for (int k = 0; k < 1000; k++) {
      discs.add("disc(" + (k % 32 * 0.19 - 2.95) + "," + (k / 32 * 0.19 - 2.95) + ",0.05)");
    }
    Figures.atMost(
        "1,000 discs on 512² cells",
        telegraph(start + "cells=512 holes=" + discs).solveSeconds(),
        "s",
        20);
  }

  static void solves() {
    double[] seconds =
        Figures.medians(
            ROUNDS,
            () -> Programs.compiled("cholesky", "512 6", "-lcholmod").solveSeconds(),
            () -> telegraph("-Xmx5g", STEADY + "cells=512").solveSeconds(),
            () -> telegraph(STEADY + "cells=256").solveSeconds(),
            () -> telegraph(STEADY + "cells=512 threads=2").solveSeconds(),
            () -> telegraph("-Xmx5g", STEADY + "cells=512 walls=0").solveSeconds());
    Figures.show("CHOLMOD on 512² cells of 6 unknowns", seconds[0], "s");
    Figures.atMost(
        "steady heat with a disc, in a 5 GB heap / CHOLMOD", seconds[1] / seconds[0], "times", 0.9);
    Figures.show(
        "the same between walls, as CHOLMOD's matrix is", seconds[4] / seconds[0], "times");
    Figures.atMost(
        "its time / that on a quarter of the cells", seconds[1] / seconds[2], "times", 8);
    Figures.atLeast("two threads gain", seconds[1] / seconds[3], "times", 1.5);
    String rayleigh = "run config/published/rayleigh.properties tolerance=1e-7 threads=1";
    Figures.atMost(
        "Rayleigh's array to 1e-7, whole process", telegraph(rayleigh).wallSeconds(), "s", 10);
  }

  private static void steps(String label, int cells, String arguments, String run) {
    double[] seconds =
        Figures.medians(
            ROUNDS,
            () -> Programs.compiled("plane", arguments, "-DCELLS=" + cells).solveSeconds(),
            () -> telegraph(run).solveSeconds(),
            () -> telegraph(run + " holes=disc(0,0,1.5)").solveSeconds(),
            () -> telegraph(run + " materials=" + threeMaterials()).solveSeconds(),
            () -> telegraph(run + " threads=2").solveSeconds());
    Figures.show(label + ": C", seconds[0], "s");
    Figures.atMost("ours / C", seconds[1] / seconds[0], "times", 1);
    Figures.atMost("with a hole / without", seconds[2] / seconds[1], "times", 1.3);
    Figures.atMost("three materials / one", seconds[3] / seconds[1], "times", 1.5);
    Figures.atLeast("two threads gain", seconds[1] / seconds[4], "times", 1.6);
  }

  private static Path threeMaterials() {
    try {
      return Files.writeString(
          Path.of("benchmarks/target/shapes.csv"),
          "shape,scattering,absorption\n\"disc(-1.4,0,1)\",2,0.1\n\"box(0.5,2.5,-1,1)\",0.5,0\n");
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
