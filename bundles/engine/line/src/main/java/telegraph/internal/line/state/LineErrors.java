package telegraph.internal.line.state;

import java.util.List;
import telegraph.api.Mesh;
import telegraph.api.Quadrature;
import telegraph.api.Space;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.line.initial.ExactSolution;
import telegraph.internal.scheme.ErrorSum;
import telegraph.internal.scheme.State;

/** How far the fields on a line are from the exact solution. */
final class LineErrors {
  private LineErrors() {}

  /** At the nodes, with the plain weights; empty unless the exact solution is finite at each. */
  static List<State.Errors> atNodes(Space space, List<double[]> fields, ExactSolution exact) {

    int nodes = space.basis().size();

    // A g that carries a term Δt/ε may be too large to square.
    List<ErrorSum> sums =
        fields.stream()
            .map(field -> new ErrorSum(Vectors.maxAbs(field) > 1e100 ? 1e100 : 1))
            .toList();
    exact.evaluate(
        space,
        (cell, node, rho, g) -> {
          for (int k = 0; k < fields.size(); k++) {
            sums.get(k)
                .add(
                    Nodes.weight(space, cell, node),
                    fields.get(k)[cell * nodes + node] - (k == 0 ? rho : g));
          }
        });
    return ErrorSum.of(sums);
  }

  /** The L² error of ρ as a polynomial, by a Gauss rule that also sees between the nodes. */
  static double fine(Space space, double[] rho, ExactSolution exact) {
    Quadrature basis = space.basis();
    Mesh mesh = space.mesh();
    Space fine =
        Space.of(
            mesh,
            Quadrature.gauss(
                basis.size() + Math.max(3, Math.min(30, 512 / mesh.backgroundCells()))));
    double[][] lagrange = new double[fine.basis().size()][];
    for (int point = 0; point < lagrange.length; point++) {
      lagrange[point] = basis.lagrange(fine.basis().node(point));
    }

    double[] sum = new double[1];
    exact.evaluate(
        fine,
        (cell, point, exactRho, exactG) -> {
          double miss = -exactRho;
          for (int node = 0; node < basis.size(); node++) {
            miss += lagrange[point][node] * rho[cell * basis.size() + node];
          }
          sum[0] += Nodes.weight(fine, cell, point) * miss * miss;
        });
    return Math.sqrt(sum[0]);
  }
}
