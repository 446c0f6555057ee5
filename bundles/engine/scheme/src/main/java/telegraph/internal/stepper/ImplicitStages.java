package telegraph.internal.stepper;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import telegraph.api.ButcherTable;
import telegraph.api.RunException;
import telegraph.internal.linalg.Factorization;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.program.Evaluation;
import telegraph.internal.program.Field;
import telegraph.internal.program.Program;
import telegraph.internal.scheme.LinearScheme;
import telegraph.internal.stages.SplitSystem;
import telegraph.internal.stages.StageFormulas;

/**
 * A diagonally implicit method, stage by stage. The unknown of each stage is its difference Z from
 * uⁿ, so that the round-off of an ill-conditioned solve scales with that small difference: (I −
 * aₖₖΔt·L)·Zₖ = Σ aₖᵢKᵢ + aₖₖΔt·(L·uⁿ + d(tₖ)).
 */
public final class ImplicitStages implements Stepper {
  private final ButcherTable table;
  private final double dt;
  private final Evaluation rate;
  private final boolean timed;
  private final double workOfStep;
  private final String solver;
  private final Map<Double, Factorization> factors = new HashMap<>();

  private double[][] slopes = {};
  private double[] rightHandSide = {};

  public ImplicitStages(LinearScheme scheme, double dt, Monitor monitor) {
    this.dt = dt;
    table = scheme.pair().implicit();
    SplitSystem<?> equations = scheme.equations();
    Program program = equations.program(equations::anchoredRate);
    rate = new Evaluation(program);
    workOfStep = table.stages() * Work.toSolve(scheme);
    timed = program.dependsOnTime();
    solver = scheme.solves().name();
    for (int k = 0; k < table.stages(); k++) {
      double a = table.a(k, k);
      if (a != 0 && !factors.containsKey(a)) {
        monitor.spend(Work.toFactor(scheme));
        Program system =
            equations
                .program(
                    (u, data) -> {
                      List<Field> rates = equations.anchoredRate(u, data);
                      rates.replaceAll(field -> field.times(-a * dt));
                      return rates;
                    })
                .plusIdentity();
        factors.put(
            a,
            scheme
                .solves()
                .factor(system, monitor)
                .orElseThrow(
                    () ->
                        new RunException(
                            scheme
                                .solves()
                                .whySingular()
                                .orElse(
                                    "the implicit system is singular to working precision: shorten dt, or stabilize the smallest cells"))));
      }
    }
  }

  @Override
  public void advance(Trajectory trajectory, long steps) {
    trajectory.monitor().spend(steps * workOfStep);
    double[] state = trajectory.state().clone();
    DoubleSupplier times = trajectory.times();
    trajectory.drive(
        new Passes() {
          @Override
          public boolean solves() {
            return true;
          }

          @Override
          public void pass() {
            step(state, times.getAsDouble());
          }

          @Override
          public void store(double[] copy) {
            System.arraycopy(state, 0, copy, 0, state.length);
          }
        },
        steps,
        new StepMethod("implicit", 1, solver));
  }

  private void step(double[] u, double time) {
    if (slopes.length == 0) {
      slopes = new double[table.stages()][u.length];
      rightHandSide = new double[u.length];
    }
    double[] atStart = null;
    double[] z = u;
    for (int k = 0; k < table.stages(); k++) {
      double a = table.a(k, k);
      double now = time + table.c(k) * dt;
      double[] known = slopes[k]; // until it becomes the slope
      Arrays.fill(known, 0);
      for (int i = 0; i < k; i++) {
        Vectors.addTo(known, table.a(k, i), slopes[i]);
      }
      atStart = timed || atStart == null ? rate.at(u, now) : atStart;
      if (a == 0) {
        z = known;
        slopes[k] = Vectors.scaled(dt, k == 0 ? atStart : rate.at(sum(u, known), now));
      } else {
        for (int j = 0; j < u.length; j++) {
          rightHandSide[j] = known[j] + a * dt * atStart[j];
        }
        z = Objects.requireNonNull(factors.get(a)).solve(rightHandSide);
        for (int j = 0; j < u.length; j++) {
          known[j] = (z[j] - known[j]) * (1 / a);
        }
      }
    }
    double[] remainder = StageFormulas.beyondLastStage(table);
    for (int i = 0; i < remainder.length; i++) {
      Vectors.addTo(z, remainder[i], slopes[i]);
    }
    Vectors.addTo(u, 1, z);
  }

  private static double[] sum(double[] x, double[] y) {
    double[] sum = x.clone();
    Vectors.addTo(sum, 1, y);
    return sum;
  }
}
