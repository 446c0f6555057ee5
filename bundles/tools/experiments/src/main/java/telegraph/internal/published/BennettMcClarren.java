package telegraph.internal.published;

import java.util.ArrayList;
import java.util.List;
import telegraph.internal.experiment.Section;
import telegraph.internal.plot.Chart;
import telegraph.internal.solver.Simulation;

/** Two transients in an infinite scatterer, known from integrals of its Green's function. */
final class BennettMcClarren {
  private record Transient(String kind, List<String> scalarFlux, double tolerance) {}

  private static final List<Transient> TRANSIENTS =
      List.of(
          new Transient("pulse", List.of("0.5365924", "0.4365006", "0.19952196"), 3e-7),
          new Transient("source", List.of("0.7807071", "0.41730973", "0.07395475"), 5e-7));

  private BennettMcClarren() {}

  static Section solve(CaseFiles cases) {
    List<Reading> readings = new ArrayList<>();
    List<Chart> panels = new ArrayList<>();
    for (Transient problem : TRANSIENTS) {
      Simulation run = cases.run("gaussian-" + problem.kind);
      List<Reading> own =
          Results.atProbes(
              run, problem.kind + ", scalar flux", problem.scalarFlux, problem.tolerance);
      readings.addAll(own);
      panels.add(
          new Chart(
              "Gaussian " + problem.kind,
              Chart.Axis.linear("x"),
              Chart.Axis.linear("scalar flux ρ at t = 1"),
              List.of(Results.density("ours", run), Results.publishedAtProbes(run, own))));
    }
    return Reading.section(
        "bennett-mcclarren",
        "Bennett and McClarren's transients",
        "Particles spread through an infinite pure scatterer until t = 1, from an isotropic pulse"
            + " exp(−4x²) or from a constant source of that shape. A mirror at x = 0 stands for the"
            + " left half. The cases are gaussian-pulse.properties and gaussian-source.properties.",
        "Bennett and McClarren (2022); the values are from their transport_benchmarks data.",
        List.of("The published values are for all directions, and ours for 32 ordinates."),
        readings,
        panels);
  }
}
