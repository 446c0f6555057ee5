package telegraph.benchmarks;

import static telegraph.benchmarks.Programs.compiled;
import static telegraph.benchmarks.Programs.telegraph;

import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The product against C, SciPy and the processor's peak, at p = 2 with alternating fluxes. */
final class Baselines {
  private static final String PER_CELL = "ns_per_cell_step";
  private static final String PLAIN_STEPS = "run epsilon=0.01 leap=off ";

  private Baselines() {}

  static void step() {
    String run = PLAIN_STEPS + "cells=16384 end=0.004 steps=40000 threads=1";
    double[] nanos =
        Figures.medians(
            3,
            () -> compiled("stages", "16384 0.01 0.002 20000").number(PER_CELL),
            () -> 1e9 * telegraph(run).solveSeconds() / 16_384 / 40_000);
    Figures.show("16,384 cells: C", nanos[0], "ns a cell and step");
    Figures.show("ours, with assembly and compilation", nanos[1], "ns");

    Figures.atMost("ours / C", nanos[1] / nanos[0], "times", 1.25);
    Figures.show(
        "SciPy / ours",
        Programs.python("stages", "16384 0.01 1e-4 1000").number(PER_CELL) / nanos[1],
        "times");
  }

  static void million() {
    String run = PLAIN_STEPS + "cells=1000000 dt=1e-9 ";
    double[] seconds =
        Figures.medians(
            3,
            () -> compiled("stages", "1000000 0.01 1e-7 100").solveSeconds() / 100,
            () -> telegraph("-Xmx512m", run + "end=1e-9 threads=1").solveSeconds(),
            () -> telegraph("-Xmx512m", run + "end=2e-6 threads=1").solveSeconds() / 2000,
            () -> telegraph("-Xmx512m", run + "end=2e-6 threads=2").solveSeconds() / 2000);
    Figures.show("1,000,000 cells: C", 1e3 * seconds[0], "ns a cell and step");
    Figures.show("ours in a 512 MB heap, with set-up", 1e3 * seconds[2], "ns");
    Figures.atMost("ours / C", seconds[2] / seconds[0], "times", 1);
    Figures.atMost("set-up and one step", seconds[1], "s", 3);
    Figures.atLeast("one thread / two", seconds[2] / seconds[3], "times", 1.6);
  }

  static void peak() {
    double peak = compiled("peak", "").number("gflops");
    try {
      double nanos =
          new Runner(
                  new OptionsBuilder()
                      .include("KernelBenchmark.vector")
                      .param("degree", "2")
                      .param("radius", "4")
                      .verbosity(VerboseMode.SILENT)
                      .build())
              .runSingle()
              .getPrimaryResult()
              .getScore();
      double rate = 2 * 6 * 6 * 9 / nanos; // nine blocks of six by six
      Figures.show("fused multiply-adds in registers, one core", peak, "GFlop/s");
      Figures.show("the vector kernel", rate, "GFlop/s");
      Figures.show("its share of the peak", 100 * rate / peak, "%");
    } catch (RunnerException problem) {
      throw new IllegalStateException("JMH failed: " + problem.getMessage(), problem);
    }
  }
}
