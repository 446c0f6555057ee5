package telegraph.internal.solver;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import telegraph.api.ButcherTable;
import telegraph.internal.kernel.BlockLu;
import telegraph.internal.kernel.Stepper;
import telegraph.internal.linalg.BandMatrix;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.scheme.Equations;
import telegraph.internal.scheme.Physics;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.scheme.StageFormulas;

/**
 * One step of a diagonally implicit method, stage by stage. The unknown of each stage is its
 * difference Z from uⁿ, so that the round-off of an ill-conditioned solve scales with that small
 * difference: (I − aₖₖΔt·L)·Zₖ = Σ aₖᵢKᵢ + aₖₖΔt·L·uⁿ.
 */
final class ImplicitStages {
  private final Equations equations;
  private final ButcherTable table;
  private final BandMatrix operator;
  private final double dt;
  private final Map<Double, BlockLu> factors = new HashMap<>();

  ImplicitStages(Scheme scheme, double dt, Monitor monitor) {
    this.dt = dt;
    equations = scheme.equations();
    table = scheme.pair().implicit();
    operator = equations.operator();
    BandMatrix identity = BandMatrix.identity(operator.cells(), operator.height());
    for (int k = 0; k < table.stages(); k++) {
      double a = table.a(k, k);
      if (a != 0 && !factors.containsKey(a)) {
        BandMatrix system = BandMatrix.combination(new double[] {1, -a * dt}, identity, operator);
        factors.put(a, BlockLu.of(system, share -> monitor.checkpoint()));
      }
    }
  }

  Stepper from(double[] start) {
    double[] state = start.clone();
    return new Stepper() {
      @Override
      public void pass() {
        step(state);
      }

      @Override
      public void store(double[] copy) {
        System.arraycopy(state, 0, copy, 0, state.length);
      }
    };
  }

  private void step(double[] u) {
    double[] rate = rate(u);
    double[][] slopes = new double[table.stages()][];
    double[] z = u;
    for (int k = 0; k < table.stages(); k++) {
      double a = table.a(k, k);
      double[] known = new double[u.length];
      for (int i = 0; i < k; i++) {
        Vectors.addTo(known, table.a(k, i), slopes[i]);
      }
      if (a == 0) {
        z = known;
        slopes[k] = Vectors.scaled(dt, rate);
        if (k > 0) {
          Vectors.addTo(slopes[k], dt, rate(known));
        }
      } else {
        double[] rightHandSide = known.clone();
        Vectors.addTo(rightHandSide, a * dt, rate);
        z = Objects.requireNonNull(factors.get(a)).solve(rightHandSide);
        Vectors.addTo(known, -1, z);
        slopes[k] = Vectors.scaled(-1 / a, known);
      }
    }
    double[] remainder = StageFormulas.beyondLastStage(table);
    for (int i = 0; i < remainder.length; i++) {
      Vectors.addTo(z, remainder[i], slopes[i]);
    }
    Vectors.addTo(u, 1, z);
  }

  /** L·u. Two derivatives in turn conserve mass better than their rounded product does. */
  private double[] rate(double[] u) {
    return equations.physics().model() == Physics.Model.HEAT
        ? equations.rho().apply(equations.g().apply(u))
        : operator.apply(u);
  }
}
