package telegraph.internal.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import telegraph.api.Space;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.state.LineState;
import telegraph.internal.line.state.Probes;
import telegraph.internal.plot.Chart;
import telegraph.internal.report.Row;
import telegraph.internal.solver.Simulation;
import telegraph.internal.solver.Summary;
import telegraph.internal.text.Numbers;

/** What the benchmarks read from a finished run. */
final class Results {
  private static final int SAMPLES = 800;

  private Results() {}

  /** One of the numbers that {@code run} prints, such as {@code current_left}. */
  static double printed(Simulation run, String key) {
    return printed(run).number(key);
  }

  private static Row printed(Simulation run) {
    return new Row().withAll(Summary.of(run)).flat();
  }

  /** ρ at the case's probes, beside a published value for each. */
  static List<Reading> atProbes(
      Simulation run, String label, List<String> published, double tolerance) {
    Row results = printed(run);
    List<Reading> readings = new ArrayList<>();
    for (double x : ((LineScheme) run.scheme()).problem().probes()) {
      int index = readings.size();
      readings.add(
          new Reading(
              label + " at x = " + Numbers.rounded(x, 6),
              published.get(index),
              results.number("probe_rho_" + (index + 1)),
              tolerance));
    }
    return readings;
  }

  static Chart.Series publishedAtProbes(Simulation run, List<Reading> readings) {
    return published(
        ((LineScheme) run.scheme())
            .problem().probes().stream().mapToDouble(Double::doubleValue).toArray(),
        readings);
  }

  static Chart.Series published(double[] x, List<Reading> readings) {
    return new Chart.Series(
        "published",
        x,
        readings.stream().mapToDouble(Reading::expected).toArray(),
        Chart.Style.POINTS);
  }

  static Chart.Series density(String label, Simulation run) {
    return curve(label, run, 0, DoubleUnaryOperator.identity());
  }

  /** The current, in the units that the function gives it. */
  static Chart.Series current(String label, Simulation run, DoubleUnaryOperator units) {
    return curve(label, run, 1, units);
  }

  private static Chart.Series curve(
      String label, Simulation run, int field, DoubleUnaryOperator units) {
    Space space = ((LineState) run.state()).space();
    double[] nodal = ((LineState) run.state()).field(field);
    double[] x = new double[SAMPLES + 1];
    double[] y = new double[SAMPLES + 1];
    Arrays.setAll(x, k -> Numbers.between(space.mesh().left(), space.mesh().right(), k, SAMPLES));
    Arrays.setAll(y, k -> units.applyAsDouble(Probes.at(space, nodal, x[k])));
    return new Chart.Series(label, x, y, Chart.Style.LINE);
  }
}
