package telegraph.internal.line.initial;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import telegraph.api.Space;
import telegraph.internal.line.state.Nodes;

/**
 * Initial data at the nodes, before any projection.
 *
 * @param g null if the data are to be well prepared
 */
record Profile(double[] rho, double @Nullable [] g, ExactSolution exact) {
  static Profile of(ExactSolution exact, Space space, boolean withG) {
    int nodes = space.basis().size();
    double[] rho = new double[space.size()];
    double[] g = new double[withG ? rho.length : 0];
    exact.evaluate(
        space,
        (cell, node, rhoValue, gValue) -> {
          rho[cell * nodes + node] = rhoValue;
          if (withG) {
            g[cell * nodes + node] = gValue;
          }
        });
    return new Profile(rho, withG ? g : null, exact);
  }

  static double[] atNodes(Space space, DoubleUnaryOperator function) {
    double[] values = Nodes.positions(space);
    for (int k = 0; k < values.length; k++) {
      values[k] = function.applyAsDouble(values[k]);
    }
    return values;
  }
}
