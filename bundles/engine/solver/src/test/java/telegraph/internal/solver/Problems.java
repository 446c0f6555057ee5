package telegraph.internal.solver;

import java.util.List;
import java.util.Random;

/** Seeded problems on (0, 1), with tiny cells at walls and interfaces. */
public final class Problems {
  public static final List<String> STABILIZATIONS =
      List.of("dod", "dod-one-sided", "merge", "ghost-penalty");

  private Problems() {}

  /** Walls that let nothing in, or a periodic domain. */
  public static String passiveWalls(Random random) {
    return Bench.pick(
        random,
        List.of(
            " walls=reflecting",
            " walls=vacuum",
            " left=reflecting right=vacuum",
            " left=vacuum right=reflecting",
            ""));
  }

  public static String drivenWalls(Random random) {
    return Bench.pick(
        random,
        List.of(
            " left=1+v right=reflecting",
            " left=vacuum right=2",
            " walls=v^2",
            " walls=reflecting"));
  }

  /** A multiple of four cells, from 12: three layers, and a cut at each wall. */
  public static String layers(Random random, int cells, boolean voids) {
    double first = 0.25 + Bench.pick(random, List.of(0.0, 1e-10, 1e-4, 0.3, 0.7)) / cells;
    double second = 0.75 - Bench.pick(random, List.of(0.0, 1e-10, 0.01, 0.45)) / cells;
    List<Double> scattering =
        voids ? List.of(0.0, 0.0, 0.1, 1.0, 30.0) : List.of(0.05, 1.0, 1.0, 30.0);
    List<Double> absorption = List.of(0.0, 0.0, 0.0, 1.0, 200.0);
    List<String> sizes = List.of("1e-30", "1e-9", "0.01", "0.3", "0.49");
    return " domain=0,1 cells="
        + cells
        + " cuts=0:"
        + Bench.pick(random, sizes)
        + ","
        + (cells - 1)
        + ":-"
        + Bench.pick(random, sizes)
        + " interfaces=0,"
        + first
        + ","
        + second
        + " scattering="
        + pieces(random, scattering, first, second)
        + (random.nextInt(4) == 0 ? "*(1+x^2)" : "")
        + " absorption="
        + pieces(random, absorption, first, second);
  }

  public static String parts(Random random, int highestDegree) {
    int degree = random.nextInt(highestDegree + 1);
    return " degree="
        + degree
        + (degree > 0 && random.nextInt(3) == 0 ? " basis=gauss-lobatto" : "")
        + " stabilization="
        + Bench.pick(random, STABILIZATIONS)
        + " flux="
        + Bench.pick(random, Bench.FLUXES);
  }

  private static String pieces(Random random, List<Double> values, double first, double second) {
    return "("
        + Bench.pick(random, values)
        + "*(x<"
        + first
        + ")+"
        + Bench.pick(random, values)
        + "*(x>"
        + first
        + ")*(x<"
        + second
        + ")+"
        + Bench.pick(random, values)
        + "*(x>"
        + second
        + "))";
  }
}
