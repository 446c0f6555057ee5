package telegraph.benchmarks;

import static telegraph.benchmarks.Programs.telegraph;

/** Euler's equations for an isentropic vortex, against tuned C. */
final class Laws {
  private static final String BUMP = "exp((1-x^2-y^2)/2)";
  private static final String DENSITY = "(1-25/(28*pi^2)*" + BUMP + "^2)^2.5";
  private static final String VORTEX =
      "run model=euler domain=-8,8,-8,8 threads=1 limiter=none initial=%s:1-2.5/pi*y*%s:1+2.5/pi*x*%2$s:(%1$s)^1.4 "
          .formatted(DENSITY, BUMP);

  private Laws() {}

  static void euler() {
    String run = VORTEX + "cells=256 end=0.25 steps=200";
    double[] seconds =
        Figures.medians(
            1,
            () ->
                Programs.compiled(
                        "euler",
                        "0.25 200",
                        "-DCELLS=256",
                        "-ffast-math",
                        "-fopenmp-simd",
                        "-lmvec")
                    .solveSeconds(),
            () -> telegraph(run).solveSeconds(),
            () -> telegraph(run + " limiter=jump holes=disc(4,-4,2)").solveSeconds(),
            () -> telegraph(run + " threads=2").solveSeconds());
    Figures.show("euler, 256² cells, 200 steps: C", seconds[0], "s");
    Figures.atMost("ours / C", seconds[1] / seconds[0], "times", 1.5);
    Figures.atMost("with the limiter and a hole / without", seconds[2] / seconds[1], "times", 1.5);
    Figures.atLeast("two threads gain", seconds[1] / seconds[3], "times", 1.6);
  }

  static void sizes() {
    String run = VORTEX + "end=0.005 steps=10 cells=";
    Scaling.tenfold("euler on 512² cells, 10 steps", run + 162, run + 512);
  }
}
