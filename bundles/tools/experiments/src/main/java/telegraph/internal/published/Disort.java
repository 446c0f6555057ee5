package telegraph.internal.published;

import java.util.ArrayList;
import java.util.List;
import telegraph.internal.experiment.Section;
import telegraph.internal.line.LineScheme;
import telegraph.internal.plot.Chart;
import telegraph.internal.solver.Simulation;

/** Three of DISORT's test problems with isotropic scattering, in its units. */
final class Disort {
  /**
   * @param incident the diffuse flux that falls on the layer
   */
  private record Test(
      String name, String about, double incident, String reflected, String transmitted) {}

  private static final List<Test> TESTS =
      List.of(
          new Test("1a", "a beam on a thin layer", 0, "7.99451e-2", "7.94108e-2"),
          new Test("1c", "a thin layer", Math.PI, "9.06556e-2", "3.04897"),
          new Test("1f", "a thick layer", Math.PI, "2.49618", "4.60048e-3"));

  private Disort() {}

  static Section solve(CaseFiles cases) {
    List<Reading> readings = new ArrayList<>();
    List<Chart> panels = new ArrayList<>();
    for (Test test : TESTS) {
      Simulation run = cases.run("disort-" + test.name);
      Reading reflected =
          Reading.toEveryDigit(
              test.name + ", reflected flux",
              test.reflected,
              test.incident - flux(Results.printed(run, "current_left")));
      Reading transmitted =
          Reading.toEveryDigit(
              test.name + ", transmitted flux",
              test.transmitted,
              flux(Results.printed(run, "current_right")));
      readings.addAll(List.of(reflected, transmitted));
      panels.add(
          new Chart(
              test.name + ": " + test.about,
              Chart.Axis.linear("optical depth"),
              Chart.Axis.linear("net diffuse flux"),
              List.of(
                  Results.current("ours", run, Disort::flux),
                  new Chart.Series(
                      "published",
                      new double[] {0, ((LineScheme) run.scheme()).problem().right()},
                      new double[] {test.incident - reflected.expected(), transmitted.expected()},
                      Chart.Style.POINTS))));
    }
    return Reading.section(
        "disort",
        "DISORT's test problems",
        "Light falls on a layer that scatters isotropically, and 16 streams carry it. In 1a a"
            + " grazing beam meets an optical depth of 1/32 with the albedo 0.2. In 1c and 1f"
            + " isotropic light meets the depths 1/32 and 32 with the albedo 0.99. Ours must round to"
            + " every printed digit. The cases are disort-1a.properties and its like.",
        "DISORT's test problem 1 (Stamnes et al.), after van de Hulst (1980), table 12.",
        List.of(
            "The fluxes are diffuse ones in DISORT's units, 4π times a current. The reflected flux"
                + " is what falls on the layer, less the net flux there.",
            "The beam of 1a enters as a source: its first collisions."),
        readings,
        panels);
  }

  private static double flux(double current) {
    return 4 * Math.PI * current;
  }
}
