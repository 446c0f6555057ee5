package telegraph.benchmarks;

import static telegraph.benchmarks.Programs.telegraph;

/** Implicit steps and steady states against LAPACK, on one thread. */
final class Solves {
  private Solves() {}

  static void implicit() {
    String run = "run stepping=implicit epsilon=1e-6 steps=50 threads=1 cells=";
    double[] seconds =
        Figures.medians(
            3,
            () -> Programs.python("implicit", "100000 1e-6 1 50").solveSeconds(),
            () -> telegraph(run + 100_000).solveSeconds(),
            () -> telegraph(run + "100000 walls=vacuum rho0=sin(x)").solveSeconds());
    Figures.show("50 implicit steps on 100,000 cells: SciPy", seconds[0], "s");
    Figures.atMost("ours / SciPy, periodic", seconds[1] / seconds[0], "times", 0.8);
    Figures.atMost("ours / SciPy, with walls", seconds[2] / seconds[0], "times", 0.5);
    Scaling.tenfold("ours, periodic", run, 10_000);
  }

  static void steady() {
    String run =
        "run model=slab epsilon=1 domain=0,10 degree=3 ordinates=32 left=v right=vacuum absorption=0.1 end=steady threads=1 cells=";
    double[] seconds =
        Figures.medians(
            5,
            () -> Programs.python("banded", "128000 255").solveSeconds(),
            () -> telegraph("-Xmx1g", run + 1000).solveSeconds());
    Figures.show("128,000 unknowns, 255 diagonals each side: dgbsv", seconds[0], "s");
    Figures.show("a steady slab of 1,000 cells in a 1 GB heap", seconds[1], "s");
    Figures.atMost("ours / dgbsv", seconds[1] / seconds[0], "times", 1.25);
    Scaling.tenfold("the same on 10,000 cells", run, 1000);
  }
}
