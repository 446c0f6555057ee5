package telegraph.internal.analysis;

import java.util.Arrays;
import telegraph.api.Ordinates;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.model.Equations;
import telegraph.internal.line.stability.Growth;

/**
 * A scheme's matrices in an orthonormal basis of the states that can occur. With a field of g for
 * each ordinate those have ⟨g⟩ = 0; the others would add eigenvalues that no solution has.
 */
final class Matrices {
  private final LineScheme scheme;
  private final Equations equations;

  Matrices(LineScheme scheme) {
    this.scheme = scheme;
    equations = scheme.equations().map(scheme.discretization()::orthonormal);
  }

  /** L, whose plain norm is its norm in the energy. */
  BandMatrix operator() {
    return meanFree(equations.operatorInEnergyUnknowns(), 0);
  }

  /** I − Δt·L. */
  BandMatrix implicitEuler(double dt) {
    BandMatrix operator = operator();
    return BandMatrix.identity(operator.cells(), operator.height()).minus(operator.scaled(dt));
  }

  /** The change in one explicit or IMEX step. */
  BandMatrix increment(double dt) {
    return meanFree(Growth.balancedIncrement(scheme, equations, dt), 1);
  }

  /** For a matrix whose unknowns are the √wₖ·gₖ, divided by this power of √wₖ. */
  private BandMatrix meanFree(BandMatrix matrix, int power) {
    return scheme
        .model()
        .ordinates()
        .map(set -> basis(set, power).times(matrix).times(basis(set, -power).transpose()))
        .orElse(matrix);
  }

  /**
   * Keeps ρ, and takes g to the rows of the reflection that maps √w to −e₀. All but the first are
   * orthogonal to √w.
   */
  private BandMatrix basis(Ordinates set, int power) {
    int nodes = equations.nodes();
    double[] mirror = new double[set.size()];
    Arrays.setAll(mirror, k -> Math.sqrt(set.weight(k)) + (k == 0 ? 1 : 0));
    BlockRow row = BlockRow.blank(equations.block() - nodes, equations.block(), 0, 0);
    for (int node = 0; node < nodes; node++) {
      row.lines()[node][node] = 1;
      for (int i = 1; i < set.size(); i++) {
        for (int k = 0; k < set.size(); k++) {
          row.lines()[i * nodes + node][(1 + k) * nodes + node] =
              ((i == k ? 1 : 0) - mirror[i] * mirror[k] / mirror[0])
                  * Math.pow(set.weight(k), power / 2.0);
        }
      }
    }
    return BandMatrix.uniform(equations.cells(), row);
  }
}
