package telegraph.benchmarks;

import static telegraph.benchmarks.Programs.telegraph;

/** Many ordinates against C, which has no walls or cuts. */
final class Transport {
  private static final String RUN =
      "run model=slab epsilon=0.01 leap=off left=reflecting right=v cuts=paper rho0=cos(x) ";

  private Transport() {}

  static void slab() {
    double[] small =
        Figures.medians(
            3,
            () -> c(4096, 5000),
            () -> ours(4096, 16, 20_000, 1),
            () -> ours(4096, 128, 2500, 1));
    Figures.show("16 ordinates on 4,096 cells: C", small[0], "ns a cell and step");
    Figures.show("ours, with set-up and compilation", small[1], "ns");
    Figures.atMost("ours / C", small[1] / small[0], "times", 1.25);
    Figures.atMost("128 ordinates / 16", small[2] / small[1], "times", 10);
    double[] large =
        Figures.medians(
            3,
            () -> c(100_000, 100),
            () -> ours(100_000, 16, 1000, 1),
            () -> ours(100_000, 16, 1000, 2));
    Figures.show("on 100,000 cells: C", large[0], "ns");
    Figures.show("ours", large[1], "ns");
    Figures.atMost("ours / C", large[1] / large[0], "times", 1);
    Figures.atLeast("one thread / two", large[1] / large[2], "times", 1.6);
    String brief = RUN + "cells=20000 steps=10 end=1e-7 ordinates=";
    Figures.atMost(
        "live heap, 128 ordinates / 16",
        Scaling.liveMegabytes(brief + 128) / Scaling.liveMegabytes(brief + 16),
        "times",
        10);
    String start = RUN + "cells=4096 ordinates=128 end=0";
    double[] seconds =
        Figures.medians(
            5,
            () -> telegraph(start).solveSeconds(),
            () -> telegraph(start + " dt=1e-7").solveSeconds());
    Figures.atMost("finding dt at 128 ordinates", seconds[0] - seconds[1], "s", 1);
  }

  private static double c(int cells, int steps) {
    return Programs.compiled("slab", cells + " 16 0.01 " + steps * 1e-8 + " " + steps)
        .number("ns_per_cell_step");
  }

  private static double ours(int cells, int ordinates, int steps, int threads) {
    String run =
        RUN
            + "cells="
            + cells
            + " ordinates="
            + ordinates
            + " steps="
            + steps
            + " end="
            + steps * 1e-8
            + " threads="
            + threads;
    return 1e9 * telegraph(run).solveSeconds() / cells / steps;
  }
}
