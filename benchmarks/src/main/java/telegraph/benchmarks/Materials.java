package telegraph.benchmarks;

import static telegraph.benchmarks.Programs.compiled;
import static telegraph.benchmarks.Programs.telegraph;

import java.util.List;
import java.util.function.DoubleSupplier;
import telegraph.benchmarks.Programs.Result;

/** What walls, materials and data cost, and long runs against C. */
final class Materials {
  private static final String WALLS = " left=reflecting right=1 rho0=cos(x) ";
  private static final String LAYERS =
      WALLS + "interfaces=-1,0.7 scattering=1+4*step(x+1)-3*step(x-0.7) absorption=step(x-0.7) ";
  private static final String GRADED =
      WALLS + "interfaces=0.7 scattering=2+sin(x)+step(x-0.7) source=1 ";

  private Materials() {}

  static void steps() {
    String run = "run epsilon=0.01 leap=off cells=16384 end=0.004 steps=40000 threads=1 ";
    List<String> cases =
        List.of("", LAYERS, "scattering=2+sin(x)", WALLS + "right=sin(t)", "source=sin(x)*cos(t)");
    double[] seconds =
        Figures.medians(
            3,
            cases.stream()
                .<DoubleSupplier>map(words -> () -> telegraph(run + words).solveSeconds())
                .toArray(DoubleSupplier[]::new));
    Figures.show(
        "16,384 cells, periodic", 1e9 * seconds[0] / 16_384 / 40_000, "ns a cell and step");
    Figures.atMost("walls and three materials / periodic", seconds[1] / seconds[0], "times", 1.2);
    Figures.atMost("smooth scattering / periodic", seconds[2] / seconds[0], "times", 2);
    Figures.show("an inflow in t / periodic", seconds[3] / seconds[0], "times");
    Figures.show("a source in x and t / periodic", seconds[4] / seconds[0], "times");
    Scaling.tenfold(
        "smooth scattering on 163,840 cells, 2,000 steps",
        "run epsilon=0.01 leap=off end=2e-5 steps=2000 scattering=2+sin(x) cells=",
        16_384);
  }

  /** C's time is proportional to its steps, so a fiftieth of them will do. */
  static void longRuns(boolean wholeC) {
    String run = "run cells=4096 epsilon=0.01 dt=paper";
    String diffusive = "run cells=4096 epsilon=1e-6";
    Result ours = telegraph(run);
    long steps = (long) ours.number("steps");
    long taken = wholeC ? steps : steps / 50;
    Result c = compiled("stages", "4096 0.01 " + (double) taken / steps + " " + taken);
    double rival = c.solveSeconds() * steps / taken;
    double[] seconds =
        Figures.medians(
            5,
            () -> telegraph(run).wallSeconds(),
            () -> telegraph(run + GRADED).wallSeconds(),
            () -> telegraph(diffusive).wallSeconds());
    Figures.show(
        "4,096 cells, " + steps + " steps: C" + (wholeC ? "" : ", extrapolated"), rival, "s");
    Figures.show("ours, whole process", seconds[0], "s");
    Figures.atLeast("C / ours", rival / seconds[0], "times", 100);
    Figures.show("our L2 error", 1e12 * ours.number("error_l2_rho"), "e-12");
    if (wholeC) {
      Figures.show("C's L2 error, without cuts", 1e12 * c.number("error_l2_rho"), "e-12");
    }
    Figures.show("with walls, an interface, smooth scattering and a source", seconds[1], "s");
    Figures.atLeast("C / that", rival / seconds[1], "times", 100);
    Figures.atMost(
        (long) telegraph(diffusive).number("steps") + " steps at epsilon = 1e-6 / the first",
        seconds[2] / seconds[0],
        "times",
        1.5);
    Scaling.tenfold("the first on 40,960 cells", "run epsilon=0.01 end=0.1 cells=", 4096);
    Scaling.tenfold(
        "the second on 40,960 cells", "run epsilon=0.01 end=0.1" + GRADED + "cells=", 4096);
    Scaling.tenfold("the third on 40,960 cells", "run epsilon=1e-6 end=0.1 cells=", 4096);
  }
}
