package telegraph.internal.analysis;

import telegraph.internal.kernel.BlockLu;
import telegraph.internal.linalg.BandMatrix;
import telegraph.internal.linalg.Lanczos;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Registry;
import telegraph.internal.report.Row;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.scheme.TimeStep;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.Core;
import telegraph.internal.settings.Request;
import telegraph.internal.solver.Summary;
import telegraph.internal.state.Nodes;

/** The condition number of the implicit Euler matrix A = I − Δt·D^ρ·D^g, in the M-norm. */
public final class Condition {
  private static final double TOLERANCE = 1e-9;

  private Condition() {}

  public static Findings of(Request request, Registry registry, Monitor monitor) {
    Scheme scheme = Dense.scheme("condition", request.with("model", "heat"), registry);
    scheme.settings().warnings().forEach(monitor::warn);
    double dt = step(scheme);
    BandMatrix operator = scheme.discretization().orthonormal(scheme.equations().operator());
    BandMatrix a =
        BandMatrix.identity(operator.cells(), operator.height()).minus(operator.scaled(dt));
    BlockLu inverse = BlockLu.evenIfNearlySingular(a, share -> monitor.checkpoint());
    BlockLu inverseTranspose =
        BlockLu.evenIfNearlySingular(a.transpose(), share -> monitor.checkpoint());
    // The constants are the slowest mode of a conservative scheme, so the search starts near them.
    double[] start = Vectors.scaled(1e-3, Vectors.noise(scheme.space().size()));
    for (int k = 0; k < start.length; k++) {
      start[k] +=
          Math.sqrt(
              Nodes.weight(scheme.space(), k / a.height(), k % a.height())
                  / scheme.space().mesh().spacing());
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
            .with("condition", condition));
  }

  /** Unless the user gives a step, that of the paper's table. */
  private static double step(Scheme scheme) {
    Case settings = scheme.settings();
    if (settings.find(Core.STEPS).isEmpty() && settings.get(Core.DT).matches("(?i)auto|paper")) {
      return Math.pow(settings.background().spacing(), 2)
          / (2 * Math.PI * 20 * (2 * settings.degree() + 1));
    }
    return TimeStep.longest(scheme, 0);
  }
}
