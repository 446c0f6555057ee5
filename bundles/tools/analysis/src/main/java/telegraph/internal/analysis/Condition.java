package telegraph.internal.analysis;

import java.util.List;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.bandlu.BlockLu;
import telegraph.internal.linalg.Lanczos;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Registry;
import telegraph.internal.report.Row;
import telegraph.internal.scheme.LinearScheme;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.ModelChoice;
import telegraph.internal.settings.Request;
import telegraph.internal.setup.Descriptor;
import telegraph.internal.setup.Kinetics;
import telegraph.internal.setup.Setup;
import telegraph.internal.setup.Steps;
import telegraph.internal.solver.Summary;
import telegraph.internal.study.Findings;
import telegraph.internal.timing.TimeStep;

/** The condition number of the implicit Euler matrix A = I − Δt·L, in the norm of the energy. */
public final class Condition {
  private static final double TOLERANCE = 1e-9;

  private Condition() {}

  /**
   * The paper's table is of the heat equation's L = D^ρ·D^g. That knows neither ε nor ordinates, so
   * a study that asks about them gets the L of its own model.
   */
  static Request withModel(Request study, List<String> varied, Registry registry, Monitor monitor) {
    if (varied.contains("model") || varied.contains("epsilon")) {
      return study;
    }
    Descriptor model = ModelChoice.named(study, registry);
    if (Kinetics.named(model.name())
        .filter(kind -> !kind.hasOrdinates() && !kind.diffuses())
        .isEmpty()) {
      return study;
    }
    if (study.has("model") || study.has("epsilon")) {
      monitor.warn(
          "condition takes the matrix of the heat equation; for the model's own, list epsilon or model, as in epsilon=1,0.1,0.01");
    }
    return study.with("model", Kinetics.HEAT.key());
  }

  public static Findings of(Request request, Registry registry, Monitor monitor) {
    Case settings = Case.resolve(request, registry);
    LinearScheme scheme = Dense.scheme("condition", settings, registry);
    settings.warnings().forEach(monitor::warn);
    double dt = step(scheme);
    Matrices matrices = Matrices.of(scheme);
    BandMatrix a = matrices.implicitEuler(dt);
    BlockLu inverse = BlockLu.evenIfNearlySingular(a, share -> monitor.checkpoint());
    BlockLu inverseTranspose =
        BlockLu.evenIfNearlySingular(a.transpose(), share -> monitor.checkpoint());
    // The constants are the slowest mode of a conservative scheme, so the search starts near them.
    double[] start = Vectors.scaled(1e-3, Vectors.noise(a.cells() * a.height()));
    for (int cell = 0; cell < a.cells(); cell++) {
      for (int node = 0; node < scheme.equations().nodes(); node++) {
        start[cell * a.height() + node] += matrices.constant(cell, node);
      }
    }
    double inverseNorm =
        Math.sqrt(
            Lanczos.ends(x -> inverse.solve(inverseTranspose.solve(x)), start, 100 * TOLERANCE)
                .highest());
    double condition = Lanczos.norm(a, TOLERANCE) * inverseNorm;
    if (!(condition < 1e15)) {
      monitor.warn(
          "the matrix is singular to working precision, so read the condition number as \"above 1e15\"");
    }
    return Findings.of(
        new Row()
            .with("settings", Summary.settings(settings))
            .with("dt", dt)
            .with("condition", condition)
            .with("matrix", scheme.setup().model().name()));
  }

  /** Unless the user gives a step, that of the paper's table. */
  private static double step(LinearScheme scheme) {
    Setup setup = scheme.setup();
    if (setup.hasAutomaticStep() && setup.stepDivisor() == 1
        || setup.method().steps().rule() == Steps.Rule.PAPER) {
      return Math.pow(setup.spacing(), 2) / (2 * Math.PI * 20 * (2 * setup.degree() + 1));
    }
    return TimeStep.longest(scheme, 0);
  }
}
