package telegraph.benchmarks;

import static telegraph.benchmarks.Programs.telegraph;

import java.util.StringJoiner;

/** Local refinement, beside FreeFEM on a mesh that was graded by hand. */
final class Refining {
  private static final String BRIDGE = "run config/published/iso-10211.properties threads=1";

  private Refining() {}

  static void bridge() {
    double[] seconds =
        Figures.medians(
            3,
            () -> Programs.python("conduction", "bridge").number("seconds"),
            () -> telegraph(BRIDGE).solveSeconds(),
            () -> telegraph(BRIDGE + " tolerance=1e-3").wallSeconds(),
            () -> telegraph("run threads=1").wallSeconds());
    Figures.show("FreeFEM on ISO 10211, case 2", seconds[0], "s");
    Figures.atMost("tolerance=1e-5 / FreeFEM", seconds[1] / seconds[0], "", 3);
    Figures.atMost(
        "the default tolerance / the default run, whole processes",
        seconds[2] / seconds[3],
        "",
        2.5);
    Scaling.tenfold("1,000 small holes at the default tolerance", holes(10, 10), holes(40, 25));
  }

  /** Cooled holes in a heated plate, on a lattice that fits no grid. */
  private static String holes(int columns, int rows) {
    StringJoiner discs = new StringJoiner(",");
    for (int k = 0; k < columns * rows; k++) {
      discs.add("disc(" + (k % columns + 0.47) + "," + (k / columns + 0.56) + ",0.06)");
    }
    return "run threads=1 effort=10 conductivity=1 source=1 shape-walls=0 domain=0,"
        + columns
        + ",0,"
        + rows
        + " holes="
        + discs;
  }
}
