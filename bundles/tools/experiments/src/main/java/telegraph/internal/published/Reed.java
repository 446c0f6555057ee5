package telegraph.internal.published;

import java.util.List;
import telegraph.internal.experiment.Section;
import telegraph.internal.line.LineScheme;
import telegraph.internal.plot.Chart;
import telegraph.internal.plot.Marks;
import telegraph.internal.solver.Simulation;

/** Reed's problem, whose discrete-ordinates equations Warsa solved exactly. */
final class Reed {
  static final String SOURCE =
      "Warsa, Ann. Nucl. Energy 29 (2002) 851: the exact solution for 8 Gauss ordinates, evaluated"
          + " with the coefficients in MC/DC's verification suite.";

  private static final List<String> SCALAR_FLUX =
      List.of(
          "1.000000000000",
          "0.03002722269153",
          "1.105109108062",
          "1.935378951893",
          "0.7047676723006");

  private Reed() {}

  static Section solve(CaseFiles cases) {
    Simulation run = cases.run("reed");
    List<Reading> readings = readings(run);
    List<Marks.Band> materials =
        ((LineScheme) run.scheme())
            .problem().layers().stream()
                .map(layer -> new Marks.Band(layer.from(), layer.to(), layer.name()))
                .toList();
    return Reading.section(
        "reed",
        "Reed's problem",
        "A steady slab with a mirror on the left and vacuum on the right. Its five materials are a"
            + " strong absorber with a source, a weaker absorber, a void, and a scatterer with and"
            + " without a source. None of the interfaces lies on a face of the background mesh. The"
            + " case is reed.properties.",
        SOURCE,
        List.of(),
        readings,
        List.of(
            new Chart(
                "Reed's problem",
                Chart.Axis.linear("x"),
                Chart.Axis.linear("scalar flux ρ"),
                List.of(Results.density("ours", run), Results.publishedAtProbes(run, readings)),
                new Marks(List.of(), List.of(), List.of(), materials))));
  }

  static List<Reading> readings(Simulation run) {
    return Results.atProbes(run, "scalar flux", SCALAR_FLUX, 1e-8);
  }
}
