package telegraph.internal.published;

import java.util.Arrays;
import java.util.List;
import telegraph.internal.experiment.Section;
import telegraph.internal.plot.Chart;
import telegraph.internal.solver.Simulation;

/** The density behind a boundary layer that the mesh does not resolve. */
final class Hopf {
  private static final double[] ORDINATES = {4, 8, 16, 32};

  private Hopf() {}

  static Section solve(CaseFiles cases) {
    Simulation run = cases.run("hopf");
    List<Reading> readings = readings(run);
    Simulation resolved = cases.run("hopf", "epsilon=0.1 ordinates=16 cells=100 degree=3");
    double[] errors =
        Arrays.stream(ORDINATES)
            .mapToObj(count -> cases.run("hopf", "ordinates=" + (int) count))
            .mapToDouble(coarse -> Math.abs(readings(coarse).get(0).difference()))
            .toArray();
    return Reading.section(
        "hopf",
        "Hopf's constant",
        "A pure scatterer is lit with the intensity f = v. Deep inside, its density is Hopf's"
            + " constant. At ε = 1e-9 the boundary layer is far thinner than the 16 cells, so the"
            + " wall itself must get the diffusion limit right; Marshak's condition alone would give"
            + " 2/3. The case is hopf.properties, with 64 ordinates.",
        "Hopf's constant q(∞), the extrapolation length of Milne's problem.",
        List.of(),
        readings,
        List.of(
            new Chart(
                "The boundary layer",
                Chart.Axis.linear("x"),
                Chart.Axis.linear("density ρ"),
                List.of(
                    Results.density("ε = 1e-9", run),
                    Results.density("ε = 0.1, resolved", resolved),
                    Results.publishedAtProbes(run, readings))),
            new Chart(
                "With fewer ordinates, at ε = 1e-9",
                Chart.Axis.log("ordinates"),
                Chart.Axis.log("distance from Hopf's constant"),
                List.of(
                    new Chart.Series("ours", ORDINATES, errors, Chart.Style.LINE_AND_POINTS)))));
  }

  private static List<Reading> readings(Simulation run) {
    return Results.atProbes(run, "density", List.of("0.7104460896"), 2e-9);
  }
}
