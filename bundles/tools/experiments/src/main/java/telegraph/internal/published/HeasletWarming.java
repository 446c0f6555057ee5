package telegraph.internal.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import telegraph.internal.experiment.Section;
import telegraph.internal.plot.Chart;
import telegraph.internal.solver.Simulation;
import telegraph.internal.text.Numbers;

/** The heat that radiation carries through a grey gas between two black walls. */
final class HeasletWarming {
  private static final double[] THICKNESSES = {0.1, 1, 5};
  private static final List<String> HEAT_FLUXES = List.of("0.9157", "0.5532", "0.2077");
  private static final double TOLERANCE = 3e-4;
  private static final int CURVE_POINTS = 17;

  private HeasletWarming() {}

  static Section solve(CaseFiles cases) {
    List<Reading> readings = new ArrayList<>();
    List<Chart.Series> profiles = new ArrayList<>();
    for (int k = 0; k < THICKNESSES.length; k++) {
      double thickness = THICKNESSES[k];
      String label = "thickness " + Numbers.brief(thickness);
      Simulation run = run(cases, thickness);
      readings.add(
          new Reading("heat flux, " + label, HEAT_FLUXES.get(k), heatFlux(run), TOLERANCE));
      Chart.Series rho = Results.density(label, run);
      double[] share = Arrays.stream(rho.x()).map(x -> x / thickness).toArray();
      profiles.add(new Chart.Series(label, share, rho.y(), rho.style()));
    }
    double[] along = new double[CURVE_POINTS];
    Arrays.setAll(along, k -> 0.05 * Math.pow(200, (double) k / (CURVE_POINTS - 1)));
    double[] fluxes = Arrays.stream(along).map(depth -> heatFlux(run(cases, depth))).toArray();
    return Reading.section(
        "heaslet-warming",
        "Heaslet and Warming's grey gas",
        "A grey gas in radiative equilibrium lies between a hot and a cold black wall. It behaves"
            + " as a pure scatterer, with ρ for its emissive power. The heat flux, as a share of that"
            + " through a vacuum, is 4 times the current. The case is heaslet-warming.properties.",
        "Heaslet and Warming (1965), as tabulated in Modest's Radiative Heat Transfer.",
        List.of("The table is up to 2.1e-4 too low, so the tolerance is wider than its digits."),
        readings,
        List.of(
            new Chart(
                "The heat flux",
                Chart.Axis.log("optical thickness"),
                Chart.Axis.linear("dimensionless heat flux"),
                List.of(
                    new Chart.Series("ours", along, fluxes, Chart.Style.LINE),
                    Results.published(THICKNESSES, readings))),
            new Chart(
                "The gas, from the hot wall to the cold",
                Chart.Axis.linear("x / thickness"),
                Chart.Axis.linear("emissive power ρ"),
                profiles)));
  }

  private static Simulation run(CaseFiles cases, double thickness) {
    return cases.run("heaslet-warming", "domain=0," + Numbers.full(thickness));
  }

  private static double heatFlux(Simulation run) {
    return 4 * Results.printed(run, "current_right");
  }
}
