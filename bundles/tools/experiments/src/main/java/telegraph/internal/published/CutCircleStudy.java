package telegraph.internal.published;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import telegraph.internal.experiment.Section;
import telegraph.internal.plot.Chart;
import telegraph.internal.plot.Figure;
import telegraph.internal.report.Row;
import telegraph.internal.text.Numbers;

/** Rayleigh's error against the cells, with the true circle and with the disc as a formula. */
final class CutCircleStudy {
  private static final double[] CELLS = {5, 9, 17, 33, 65};
  private static final int FINEST = CELLS.length - 1;
  private static final double LEAST_GAIN = 1000;

  private CutCircleStudy() {}

  static Section run(CaseFiles cases) {
    double[] cut = errors(cases, "rayleigh");
    double[] uncut = errors(cases, "rayleigh-formula");
    return new Section(
        "cut-circle",
        "Why cut cells matter in the plane",
        "Rayleigh's conductivity at degree 2, on grids that know nothing of the cylinder. As a shape, the circle cuts the cells that it crosses."
            + " As a formula in scattering, it makes the material jump inside them. The cases are rayleigh.properties and rayleigh-formula.properties.",
        InThePlane.RAYLEIGH_SOURCE,
        List.of(),
        List.of(
            CutCellStudy.check(
                "error on " + (int) CELLS[FINEST] + " cells",
                (int) LEAST_GAIN + " times smaller with the shape",
                Numbers.rounded(cut[FINEST], 2) + " against " + Numbers.rounded(uncut[FINEST], 2),
                uncut[FINEST] >= LEAST_GAIN * cut[FINEST]),
            CutCellStudy.check(
                "error with the shape on " + (int) CELLS[1] + " cells",
                "less than with the formula on " + (int) CELLS[FINEST],
                Numbers.rounded(cut[1], 2) + " against " + Numbers.rounded(uncut[FINEST], 2),
                cut[1] < uncut[FINEST])),
        IntStream.range(0, CELLS.length)
            .mapToObj(
                k ->
                    new Row()
                        .with("cells", (int) CELLS[k])
                        .with("error_with_shape", cut[k])
                        .with("error_with_formula", uncut[k]))
            .toList(),
        Optional.of(
            Figure.of(
                "cut-circle",
                new Chart(
                    "Rayleigh's array, p = 2",
                    Chart.Axis.log("cells along a side"),
                    Chart.Axis.log("error of the conductivity"),
                    List.of(
                        new Chart.Series(
                            "the true circle", CELLS, cut, Chart.Style.LINE_AND_POINTS),
                        new Chart.Series(
                            "a formula", CELLS, uncut, Chart.Style.LINE_AND_POINTS))))));
  }

  private static double[] errors(CaseFiles cases, String name) {
    return DoubleStream.of(CELLS)
        .map(
            cells ->
                Math.abs(
                    Results.printed(
                            cases.runQuietly(name, "degree=2 cells=" + (int) cells),
                            "outflow_right")
                        - Double.parseDouble(InThePlane.CONDUCTIVITY)))
        .toArray();
  }
}
