package telegraph.internal.analysis;

import java.util.List;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.bandlu.BlockLu;
import telegraph.internal.linalg.Lanczos;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Registry;
import telegraph.internal.report.Row;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.settings.Request;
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
  static Request withModel(Request study, List<String> varied, Monitor monitor) {
    if (varied.contains("model") || varied.contains("epsilon")) {
      return study;
    }
    String model = study.find(CoreSettings.MODEL).orElseThrow();
    if (List.of("slab", "transport", "heat").contains(model)) {
      return study;
    }
    if (study.has("model") || study.has("epsilon")) {
      monitor.warn(
          "condition takes the matrix of the heat equation; for the model's own, list epsilon or model, as in epsilon=1,0.1,0.01");
    }
    return study.with("model", "heat");
  }

  public static Findings of(Request request, Registry registry, Monitor monitor) {
    Scheme scheme = Dense.scheme("condition", request, registry);
    scheme.settings().warnings().forEach(monitor::warn);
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
            .with("settings", Summary.settings(scheme.settings()))
            .with("dt", dt)
            .with("condition", condition)
            .with("matrix", scheme.settings().get(CoreSettings.MODEL)));
  }

  /** Unless the user gives a step, that of the paper's table. */
  private static double step(Scheme scheme) {
    Case settings = scheme.settings();
    if (settings.find(CoreSettings.STEPS).isEmpty()
        && settings.get(CoreSettings.DT).matches("(?i)auto|paper")) {
      return Math.pow(settings.spacing(), 2) / (2 * Math.PI * 20 * (2 * settings.degree() + 1));
    }
    return TimeStep.longest(scheme, 0);
  }
}
