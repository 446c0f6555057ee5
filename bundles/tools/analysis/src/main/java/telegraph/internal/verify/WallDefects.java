package telegraph.internal.verify;

import org.ejml.data.Complex_F64;
import telegraph.api.Mesh;
import telegraph.api.Space;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.linalg.Eigenvalues;
import telegraph.internal.line.forms.Discretization;
import telegraph.internal.line.forms.WallForm;

/**
 * How far the wall forms W are from a product of two values at the wall, relative to their size.
 * Summation by parts cannot tell, as W is read from Qᶻ + Qᶻᵀ.
 *
 * @param indefiniteness of W = Wᵀ ≥ 0
 * @param trace of tᵀu, with t = W·1, being the value at the wall of a polynomial u to degree p
 */
record WallDefects(double indefiniteness, double trace) {
  static WallDefects of(Discretization forms) {
    double indefiniteness = 0;
    double trace = 0;
    for (WallForm wall : forms.walls()) {
      indefiniteness = Math.max(indefiniteness, indefiniteness(wall.matrix()));
      trace = Math.max(trace, trace(forms.space(), wall));
    }
    return new WallDefects(indefiniteness, trace);
  }

  private static double indefiniteness(BandMatrix form) {
    if (form.maxAbs() == 0) {
      return 0;
    }
    int[] own = form.exceptions();
    BandMatrix corner = (own.length == 0 ? form : form.select(own)).scaled(1 / form.maxAbs());
    double defect = corner.minus(corner.transpose()).folded().maxAbs();
    for (Complex_F64 value : Eigenvalues.of(corner.toDense())) {
      defect = Math.max(defect, -value.real);
    }
    return defect;
  }

  private static double trace(Space space, WallForm wall) {
    double[] weights = wall.traceWeights();
    double[] distances = distances(space, wall.normal());
    double defect = 0;
    for (int k = 0; k <= space.degree(); k++) {
      double value = 0;
      double size = 0;
      for (int at = 0; at < weights.length; at++) {
        double term = weights[at] == 0 ? 0 : weights[at] * Math.pow(distances[at], k);
        value += term;
        size += Math.abs(term);
      }
      defect = Math.max(defect, Math.abs(value - (k == 0 ? 1 : 0)) / Math.max(1, size));
    }
    return defect;
  }

  /** Of each node from a wall, in units of Δx, summed from there so that tiny cells count. */
  private static double[] distances(Space space, int normal) {
    Mesh mesh = space.mesh();
    int nodes = space.basis().size();
    double[] distances = new double[space.size()];
    double near = 0;
    for (int k = 0; k < mesh.cells(); k++) {
      int cell = normal < 0 ? k : mesh.cells() - 1 - k;
      for (int node = 0; node < nodes; node++) {
        distances[cell * nodes + node] =
            near + mesh.fraction(cell) * (1 - normal * space.basis().node(node)) / 2;
      }
      near += mesh.fraction(cell);
    }
    return distances;
  }
}
