package telegraph.internal.state;

import java.util.Optional;
import telegraph.api.Space;
import telegraph.internal.linalg.BandMatrix;
import telegraph.internal.linalg.BlockRow;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.scheme.Scheme;

/** Mass, energy and errors of a state. */
public final class Measures {
  /** At the nodes, with the plain quadrature weights. */
  public record Errors(double l2Rho, double l2G, double maxRho) {}

  private Measures() {}

  /** ∫ρ, with compensated summation so that a million cells show their conservation. */
  public static double mass(State state) {
    Space space = state.space();
    double sum = 0;
    double lost = 0;
    for (int cell = 0; cell < space.mesh().cells(); cell++) {
      double mean = 0;
      for (int node = 0; node <= space.degree(); node++) {
        mean += space.basis().weight(node) / 2 * state.value(0, cell, node);
      }
      double term = space.mesh().fraction(cell) * mean - lost;
      double total = sum + term;
      lost = (total - sum) - term;
      sum = total;
    }
    return sum * space.mesh().spacing();
  }

  /** (‖ρ‖² + ε²‖g‖²)/2 in the stabilization's norm. */
  public static double energy(Scheme scheme, double[] values) {
    BandMatrix norm = scheme.discretization().norm();
    int nodes = norm.height();
    int block = scheme.equations().block();
    double sum = 0;
    for (int cell = 0; cell < norm.cells(); cell++) {
      BlockRow row = norm.row(cell);
      for (int k = 0; k < row.blocks(); k++) {
        int offset = row.first() + k;
        int other = offset == 0 ? cell : Math.floorMod(cell + offset, norm.cells());
        for (int field = 0; field < block; field += nodes) {
          double scale = field == 0 ? 1 : scheme.physics().epsilon();
          for (int i = 0; i < nodes; i++) {
            double image = 0;
            for (int j = 0; j < nodes; j++) {
              image += row.lines()[i][k * nodes + j] * values[other * block + field + j];
            }
            sum += scale * image * (scale * values[cell * block + field + i]);
          }
        }
      }
    }
    return sum / 2;
  }

  public static Optional<Errors> errors(State state) {
    if (!state.exact().isKnown()) {
      return Optional.empty();
    }
    double[] sums = new double[3];
    // Measuring g in a unit of its size keeps its square finite when it carries a term Δt/ε.
    double unit = Vectors.maxAbs(state.values()) > 1e100 ? 1e100 : 1;
    state
        .exactNow()
        .evaluate(
            state.space(),
            (cell, node, rho, g) -> {
              double weight = Nodes.weight(state.space(), cell, node);
              double rhoMiss = state.value(0, cell, node) - rho;
              double gMiss = state.physics().hasG() ? (state.value(1, cell, node) - g) / unit : 0;
              sums[0] += weight * rhoMiss * rhoMiss;
              sums[1] += weight * gMiss * gMiss;
              sums[2] = Math.max(sums[2], Math.abs(rhoMiss));
            });
    return Optional.of(new Errors(Math.sqrt(sums[0]), unit * Math.sqrt(sums[1]), sums[2]));
  }

  /** The L² distance of two nodal functions, with the plain quadrature weights. */
  public static double distance(Space space, double[] a, double[] b) {
    int nodes = space.basis().size();
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += Nodes.weight(space, k / nodes, k % nodes) * (a[k] - b[k]) * (a[k] - b[k]);
    }
    return Math.sqrt(sum);
  }
}
