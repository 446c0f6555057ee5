package telegraph.internal.analysis;

import java.util.Arrays;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.line.LineScheme;
import telegraph.internal.plane.PlaneScheme;
import telegraph.internal.scheme.LinearScheme;
import telegraph.internal.stages.SplitSystem;
import telegraph.internal.stepper.Passes;

/**
 * A scheme's matrices in an orthonormal basis of the states that can occur. With a field of g for
 * each direction those have ⟨g⟩ = 0; the others would add eigenvalues that no solution has.
 */
abstract sealed class Matrices permits LineMatrices, PlaneMatrices {
  private final LinearScheme scheme;

  Matrices(LinearScheme scheme) {
    this.scheme = scheme;
  }

  static Matrices of(LinearScheme scheme) {
    return scheme instanceof PlaneScheme plane
        ? new PlaneMatrices(plane)
        : new LineMatrices((LineScheme) scheme);
  }

  /** L, whose plain norm is its norm in the energy. */
  abstract BandMatrix operator();

  /** The change in one explicit or IMEX step. */
  abstract BandMatrix increment(double dt);

  /** Holds seeded noise, and takes such a step at each pass. */
  abstract Passes noise(double dt);

  /** The length of that noise. */
  abstract int size();

  /** Its squared norm, which is about its energy. */
  abstract double square(double[] noise);

  /** About the steps in which a wave crosses the domain; 0 if it meets no wall. */
  abstract int crossing();

  /** One coordinate of a constant density, of about the size 1. */
  abstract double constant(int cell, int node);

  /** I − Δt·L. */
  final BandMatrix implicitEuler(double dt) {
    BandMatrix operator = operator();
    return BandMatrix.identity(operator.cells(), operator.height()).minus(operator.scaled(dt));
  }

  /**
   * For a matrix whose unknowns are the √wₖ·gₖ, divided by this power of √wₖ.
   *
   * @param weights of the directions; none if the model has none
   */
  final BandMatrix meanFree(BandMatrix matrix, double[] weights, int power) {
    return weights.length == 0
        ? matrix
        : basis(weights, power).times(matrix).times(basis(weights, -power).transpose());
  }

  /**
   * Keeps ρ, and takes g to the rows of the reflection that maps √w to −e₀. All but the first are
   * orthogonal to √w.
   */
  private BandMatrix basis(double[] weights, int power) {
    SplitSystem<?> equations = scheme.equations();
    int nodes = equations.nodes();
    double[] mirror = new double[weights.length];
    Arrays.setAll(mirror, k -> Math.sqrt(weights[k]) + (k == 0 ? 1 : 0));
    BlockRow row = BlockRow.blank(equations.block() - nodes, equations.block(), 0, 0);
    for (int node = 0; node < nodes; node++) {
      row.lines()[node][node] = 1;
      for (int i = 1; i < weights.length; i++) {
        for (int k = 0; k < weights.length; k++) {
          row.lines()[i * nodes + node][(1 + k) * nodes + node] =
              ((i == k ? 1 : 0) - mirror[i] * mirror[k] / mirror[0])
                  * Math.pow(weights[k], power / 2.0);
        }
      }
    }
    return BandMatrix.uniform(equations.cells(), row);
  }
}
