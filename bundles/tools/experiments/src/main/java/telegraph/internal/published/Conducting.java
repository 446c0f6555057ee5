package telegraph.internal.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import telegraph.internal.experiment.Section;
import telegraph.internal.plot.Chart;
import telegraph.internal.run.plane.PlaneView;
import telegraph.internal.solver.History;
import telegraph.internal.solver.Simulation;

/** The published problems of heat conduction, each with its error against the unknowns. */
final class Conducting {
  private static final List<String> ISO_TEMPERATURES =
      List.of("7.1", "0.8", "7.9", "6.3", "0.8", "16.4", "16.3", "16.8", "18.3");

  private static final int DEGREE = 3;

  private Conducting() {}

  static Section bridge(CaseFiles cases) {
    Simulation run = cases.run("iso-10211");
    List<Reading> readings =
        new ArrayList<>(
            List.of(
                new Reading("heat flow in W/m", "9.5", Results.printed(run, "outflow_top"), 0.1)));
    for (int k = 0; k < ISO_TEMPERATURES.size(); k++) {
      readings.add(
          new Reading(
              "temperature at " + (char) ('A' + k),
              ISO_TEMPERATURES.get(k),
              Results.printed(run, "probe_temperature_" + (k + 1)),
              0.1));
    }
    return Reading.section(
        "iso-10211",
        "A thermal bridge: ISO 10211, case 2",
        "An aluminium profile of 1.5 mm crosses the insulation of a roof. The standard allows 0.1 W/m and 0.1 K. The errors in the figure are"
            + " against 9.491448 W/m, on which two independent programs agree. The case is iso-10211.properties.",
        "ISO 10211, Thermal bridges in building construction, annex C.",
        List.of(),
        readings,
        List.of(
            new PlaneView(run).temperature("The left end, with the profile"),
            convergence(
                "The error of the heat flow",
                cases,
                "iso-10211",
                run,
                "outflow_top",
                "outflow_top",
                9.491448,
                21,
                42,
                84)));
  }

  static Section bar(CaseFiles cases) {
    Simulation run = cases.runWithHistory("nafems-t3");
    List<History.Sample> samples = run.history().samples();
    Chart.Series curve =
        new Chart.Series(
            "ours",
            samples.stream().mapToDouble(History.Sample::time).toArray(),
            samples.stream()
                .mapToDouble(
                    sample -> sample.readings().getOrDefault("probe_temperature_1", Double.NaN))
                .toArray(),
            Chart.Style.LINE);
    List<Reading> readings =
        List.of(
            Reading.toEveryDigit(
                "temperature at x = 0.08 after 32 s",
                "36.6",
                Results.printed(run, "probe_temperature_1")));
    return Reading.section(
        "nafems-t3",
        "A bar in time: NAFEMS T3",
        "One end of a steel bar follows a sine. The case is nafems-t3.properties.",
        "The Standard NAFEMS Benchmarks (1990), test T3.",
        List.of(),
        readings,
        List.of(
            new Chart(
                "The temperature at x = 0.08 m",
                Chart.Axis.linear("t [s]"),
                Chart.Axis.linear("temperature [°C]"),
                List.of(curve, Results.published(new double[] {32}, readings)))));
  }

  static Section plate(CaseFiles cases) {
    Simulation run = cases.run("nafems-t4");
    return Reading.section(
        "nafems-t4",
        "A cooled plate: NAFEMS T4",
        "The flux is not smooth where the held wall meets a film. The errors in the figure are against 18.253756. The case is nafems-t4.properties.",
        "The Standard NAFEMS Benchmarks (1990), test T4.",
        List.of(),
        List.of(
            Reading.toEveryDigit(
                "temperature at 0.6:0.2", "18.3", Results.printed(run, "probe_temperature_1"))),
        List.of(
            new PlaneView(run).temperature("The plate"),
            convergence(
                "The error of the temperature",
                cases,
                "nafems-t4",
                run,
                "probe_temperature_1",
                "probe_temperature_1",
                18.253756,
                4,
                8,
                16,
                32)));
  }

  static Section membrane(CaseFiles cases) {
    Simulation run = cases.run("l-shape");
    String volume = "0.2140758036";
    return Reading.section(
        "l-shape",
        "The L-shaped membrane",
        "The inner corner holds uniform cells to an error like h^(4/3), at any degree. Local refinement keeps the full order. The case is l-shape.properties.",
        "The energy of -Δu = 1 on the L-shaped domain, a standard test of adaptive finite elements.",
        List.of(),
        List.of(new Reading("the integral of u", volume, Results.printed(run, "heat_final"), 4e-8)),
        List.of(
            new PlaneView(run).temperature("The membrane"),
            convergence(
                "The error of the integral",
                cases,
                "l-shape",
                run,
                "heat_final",
                "heat",
                Double.parseDouble(volume),
                4,
                8,
                16,
                32)));
  }

  /**
   * @param column the name of the result {@code key} in the rounds
   * @param cells of the uniform grids
   */
  private static Chart convergence(
      String title,
      CaseFiles cases,
      String name,
      Simulation refined,
      String key,
      String column,
      double exact,
      int... cells) {
    DoubleUnaryOperator error = value -> Math.abs(value / exact - 1);
    // The other rounds check a mesh at the next degree.
    List<Map<String, Double>> rounds =
        refined.verdict().estimate().orElseThrow().rounds().stream()
            .filter(round -> round.getOrDefault("degree", 0.0) == DEGREE)
            .toList();
    Function<String, DoubleStream> local =
        own -> rounds.stream().mapToDouble(round -> round.getOrDefault(own, Double.NaN));
    List<Simulation> uniform =
        IntStream.of(cells)
            .mapToObj(count -> cases.run(name, "degree=" + DEGREE + " cells=" + count, "tolerance"))
            .toList();
    return new Chart(
        title + ", p = " + DEGREE,
        Chart.Axis.log("unknowns"),
        Chart.Axis.log("relative error"),
        List.of(
            new Chart.Series(
                "uniform cells",
                uniform.stream().mapToDouble(run -> run.scheme().unknowns()).toArray(),
                uniform.stream().mapToDouble(run -> Results.printed(run, key)).map(error).toArray(),
                Chart.Style.LINE_AND_POINTS),
            new Chart.Series(
                "local refinement",
                local.apply("unknowns").toArray(),
                local.apply(column).map(error).toArray(),
                Chart.Style.LINE_AND_POINTS)));
  }
}
