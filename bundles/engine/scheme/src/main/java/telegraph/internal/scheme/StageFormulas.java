package telegraph.internal.scheme;

import java.util.Arrays;
import telegraph.api.ButcherPair;
import telegraph.api.ButcherTable;
import telegraph.internal.linalg.BandMatrix;

/**
 * The increment E of one step, uⁿ⁺¹ = uⁿ + E·uⁿ, from the stage formulas run on operators: each
 * stage is the matrix that would make it from uⁿ.
 */
public final class StageFormulas {
  private StageFormulas() {}

  public static BandMatrix increment(
      Equations equations, Stepping stepping, ButcherPair pair, double dt) {
    return stepping == Stepping.IMEX && equations.physics().hasG()
        ? imex(equations, pair, dt)
        : explicit(equations.operator().scaled(dt), pair.explicit());
  }

  private static BandMatrix explicit(BandMatrix dtL, ButcherTable table) {
    BandMatrix[] stages = new BandMatrix[table.stages()];
    stages[0] = BandMatrix.identity(dtL.cells(), dtL.height());
    for (int k = 1; k < table.stages(); k++) {
      stages[k] = stages[0].plus(dtL.times(mix(row(table, k), stages)));
    }
    return dtL.times(mix(weights(table), stages));
  }

  /**
   * Only the relaxation −(D^g·ρ + g)/ε² is implicit, and it is solved for g in closed form. No
   * implicit stage divides by ε², so one form serves every ε and both types of tableau.
   */
  private static BandMatrix imex(Equations equations, ButcherPair pair, double dt) {
    double epsilon = equations.physics().epsilon();
    double epsilon2 = epsilon * epsilon;
    BandMatrix flux = equations.rho().scaled(-dt);
    BandMatrix damping = equations.dissipation().scaled(dt / epsilon);
    BandMatrix rho0 = equations.field(0);
    BandMatrix g0 = equations.field(1);
    BandMatrix zero = g0.scaled(0);
    int last = pair.stages() - 1;
    BandMatrix[] g = new BandMatrix[pair.stages()];
    BandMatrix[] relaxation = new BandMatrix[pair.stages()];
    Arrays.fill(g, zero);
    Arrays.fill(relaxation, zero);
    BandMatrix gChange = zero;
    for (int k = 0; k <= last; k++) {
      BandMatrix explicitG = mix(row(pair.explicit(), k), g);
      BandMatrix gradient = equations.g().times(rho0.plus(flux.times(explicitG)));
      BandMatrix known = damping.times(explicitG).plus(mix(row(pair.implicit(), k), relaxation));
      double diagonal = dt * pair.implicit().a(k, k);
      double kept = epsilon2 / (epsilon2 + diagonal);
      double relaxed = diagonal / (epsilon2 + diagonal);
      double rate = -dt / (epsilon2 + diagonal);
      g[k] = BandMatrix.combination(new double[] {kept, kept, -relaxed}, g0, known, gradient);
      relaxation[k] = BandMatrix.combination(new double[] {rate, rate, rate}, g0, known, gradient);
      if (k == last) { // gₛ − gⁿ, without the subtraction
        gChange =
            BandMatrix.combination(new double[] {-relaxed, kept, -relaxed}, g0, known, gradient);
      }
    }
    gChange =
        gChange
            .plus(damping.times(mix(beyondLastStage(pair.explicit()), g)))
            .plus(mix(beyondLastStage(pair.implicit()), relaxation));
    return equations.stacked(flux.times(mix(weights(pair.explicit()), g)), gChange);
  }

  private static BandMatrix mix(double[] weights, BandMatrix[] stages) {
    return weights.length == 0
        ? stages[0].scaled(0)
        : BandMatrix.combination(weights, Arrays.copyOf(stages, weights.length));
  }

  /** Row k, left of the diagonal. */
  private static double[] row(ButcherTable table, int k) {
    double[] row = new double[k];
    for (int i = 0; i < k; i++) {
      row[i] = table.a(k, i);
    }
    return row;
  }

  private static double[] weights(ButcherTable table) {
    double[] weights = new double[table.stages()];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = table.b(i);
    }
    return weights;
  }

  /** b minus the last row: exactly zero for a stiffly accurate table. */
  public static double[] beyondLastStage(ButcherTable table) {
    double[] weights = weights(table);
    for (int i = 0; i < weights.length; i++) {
      weights[i] -= table.a(weights.length - 1, i);
    }
    return weights;
  }
}
