package telegraph.internal.conduction.refine;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import telegraph.internal.conduction.forms.Drive;
import telegraph.internal.conduction.forms.HeatEquations;
import telegraph.internal.conduction.forms.Response;
import telegraph.internal.conduction.readings.Survey;
import telegraph.internal.conduction.solve.HeatState;
import telegraph.internal.conduction.solve.Systems;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.scheme.Refinable;

/**
 * Shares out the error of the readings among the pieces. A reading's error is the solution's
 * residual, tested with that reading's adjoint z; so a piece's share is η(u)·η(z), over the
 * reading's scale.
 *
 * <p>Many readings share a few adjoints, whose data are their sums with random signs. In the mean,
 * η² of those is the sum over the readings. In time, z solves (A + C/τ)·z = the reading, which
 * stands for the adjoint over the last τ.
 */
public final class Adjoints {
  private static final int MOST = 3;

  private Adjoints() {}

  public static Refinable.Shares shares(
      HeatState state,
      List<Survey.Meter> meters,
      Systems systems,
      double tolerance,
      Monitor monitor) {
    HeatEquations equations = state.equations();
    List<Survey.Meter> covered =
        meters.stream()
            .filter(
                meter -> meter.adjoint().isPresent() && meter.reading().scale(tolerance) > 1e-200)
            .toList();
    int count = Math.min(MOST, covered.size());
    double tau = state.way().map(way -> way.duration() / 2).orElse(Double.POSITIVE_INFINITY);
    Sampling sampling = new Sampling(state, tau);
    double[] rough = new double[equations.space().pieces().count()];
    double[] sampled = new double[rough.length];
    SplittableRandom random = new SplittableRandom(count);
    for (int k = 0; k < count; k++) {
      Drive drive = equations.idle();
      for (int m = 0; m < covered.size(); m++) {
        // The weights vary, so that two readings that are each other's negative never cancel.
        double weight =
            covered.size() <= MOST
                ? (m == k ? 1 : 0)
                : (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.5, 1.5) / Math.sqrt(count);
        covered
            .get(m)
            .adjoint()
            .orElseThrow()
            .accept(drive, weight / covered.get(m).reading().scale(tolerance));
      }
      Response z = systems.solve(tau, drive, 1e-3, monitor).response();
      double[] outflow = equations.outflow(z, drive);
      Vectors.addTo(rough, 1, Roughness.squares(equations, z, outflow));
      sampling.addSquares(z, drive, outflow, sampled);
    }
    double[] own = squares(equations, state.response(), state.drive());
    state
        .way()
        .ifPresent(
            way ->
                Vectors.addTo(
                    own,
                    1,
                    squares(
                        equations,
                        equations.respond(way.mean(), way.drive().wall()),
                        way.drive())));
    Arrays.setAll(rough, piece -> Math.sqrt(own[piece]) * Math.sqrt(rough[piece]));
    Arrays.setAll(sampled, piece -> Math.sqrt(sampled[piece]));
    return new Refinable.Shares(rough, sampled);
  }

  private static double[] squares(HeatEquations equations, Response response, Drive drive) {
    return Roughness.squares(equations, response, equations.outflow(response, drive));
  }
}
