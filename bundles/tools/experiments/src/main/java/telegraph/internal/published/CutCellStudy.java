package telegraph.internal.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import telegraph.internal.experiment.Section;
import telegraph.internal.plot.Chart;
import telegraph.internal.plot.Figure;
import telegraph.internal.report.Row;
import telegraph.internal.solver.Simulation;
import telegraph.internal.text.Numbers;

/** Reed's error on meshes that fit no interface, with the cells cut there and without. */
final class CutCellStudy {
  private static final List<Integer> DEGREES = List.of(2, 3);

  /** Each is 1 more than a multiple of 8, so every mesh is cut at the same fractions of a cell. */
  private static final double[] CELLS = {33, 65, 129, 257, 513, 1025};

  private static final int FINEST = CELLS.length - 1;
  private static final double LEAST_GAIN = 1000;

  private CutCellStudy() {}

  static Section run(CaseFiles cases) {
    List<Row> checks = new ArrayList<>();
    List<Row> data = new ArrayList<>();
    List<Chart> panels = new ArrayList<>();
    for (int degree : DEGREES) {
      double[] cut = errors(cases, "degree=" + degree);
      double[] uncut = errors(cases, "degree=" + degree + " interfaces=none");
      for (int k = 0; k < CELLS.length; k++) {
        data.add(
            new Row()
                .with("degree", degree)
                .with("cells", (int) CELLS[k])
                .with("error_with_interfaces", cut[k])
                .with("error_without_interfaces", uncut[k]));
      }
      checks.addAll(checks(degree, cut, uncut));
      panels.add(
          new Chart(
              "p = " + degree,
              Chart.Axis.log("background cells"),
              Chart.Axis.log("largest error at the five points"),
              List.of(
                  new Chart.Series("with interfaces", CELLS, cut, Chart.Style.LINE_AND_POINTS),
                  new Chart.Series("without", CELLS, uncut, Chart.Style.LINE_AND_POINTS))));
    }
    return new Section(
        "cut-cells",
        "Why cut cells matter",
        "Reed's problem on uniform meshes that fit none of its interfaces. With the setting"
            + " interfaces, each of them cuts the cell that it falls in. Without it the materials"
            + " jump inside cells, and no degree does better than first order. The error is the"
            + " largest at the five points above, and an order is that over the last two doublings."
            + " The case is reed-formulas.properties.",
        Reed.SOURCE,
        List.of(
            "Coarse meshes do not resolve the absorbers, whose mean free path is as short as 0.02."
                + " The error with interfaces then catches up, and can fall faster than order p + 1."),
        checks,
        data,
        Optional.of(new Figure("cut-cells", panels.size(), panels)));
  }

  /** Of the errors on each mesh, with interfaces and without. */
  static List<Row> checks(int degree, double[] cut, double[] uncut) {
    String p = "p = " + degree + ", ";
    double gain = uncut[FINEST] / cut[FINEST];
    return List.of(
        check(
            p + "order with interfaces",
            "at least " + (degree + 1),
            String.format(Locale.ROOT, "%.2f", order(cut)),
            order(cut) >= degree + 1),
        check(
            p + "order without",
            "0.5 to 1.5",
            String.format(Locale.ROOT, "%.2f", order(uncut)),
            Math.abs(order(uncut) - 1) <= 0.5),
        check(
            p + "error on " + (int) CELLS[FINEST] + " cells",
            (int) LEAST_GAIN + " times smaller with interfaces",
            Numbers.rounded(cut[FINEST], 2) + " against " + Numbers.rounded(uncut[FINEST], 2),
            gain >= LEAST_GAIN));
  }

  static Row check(String quantity, String required, String ours, boolean passed) {
    return new Row()
        .with("quantity", quantity)
        .with("required", required)
        .with("ours", ours)
        .with("passed", passed);
  }

  private static double[] errors(CaseFiles cases, String changes) {
    return Arrays.stream(CELLS)
        .mapToObj(cells -> cases.runQuietly("reed-formulas", changes + " cells=" + (int) cells))
        .mapToDouble(CutCellStudy::error)
        .toArray();
  }

  private static double error(Simulation run) {
    return Reed.readings(run).stream()
        .mapToDouble(reading -> Math.abs(reading.difference()))
        .max()
        .orElseThrow();
  }

  private static double order(double[] errors) {
    return Math.log(errors[FINEST - 2] / errors[FINEST])
        / Math.log(CELLS[FINEST] / CELLS[FINEST - 2]);
  }
}
