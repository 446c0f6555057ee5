package telegraph.internal.conduction.refine;

import java.util.Arrays;
import java.util.List;
import telegraph.internal.conduction.forms.HeatEquations;
import telegraph.internal.conduction.forms.Hidden;
import telegraph.internal.conduction.forms.Materials;
import telegraph.internal.conduction.forms.Response;
import telegraph.internal.conduction.forms.Seam;
import telegraph.internal.geometry.PieceMesh;

/**
 * η² of each piece, for a solution u with the current j. It is the sum of
 *
 * <pre>
 * ∫_faces (k_min/h)·[ũ]² + (h/k_max)·[n·j̃]²      ∫_piece (k/h²)·(u − ũ)²
 * ∫_held (k/h)·(ũ − b)²                          ∫_other walls (h/k)·(n·j̃ − the flow that is prescribed)²
 * </pre>
 */
final class Roughness {
  private Roughness() {}

  /**
   * @param outflow as the equations give it
   */
  static double[] squares(HeatEquations equations, Response response, double[] outflow) {
    PieceMesh mesh = equations.space().mesh();
    Materials materials = equations.materials();
    double[] u = equations.shown().extend(response.u());
    List<double[]> j = response.current().stream().map(equations.shown()::extend).toList();
    double[] squares = new double[mesh.pieces()];
    double[] sizes = new double[squares.length];
    Arrays.setAll(sizes, mesh::spacing);
    for (Seam seam : equations.inner()) {
      int one = seam.face().piece();
      int other = seam.face().other();
      double h = Math.min(sizes[one], sizes[other]);
      double least = Math.min(materials.conductivity(one), materials.conductivity(other));
      double most = Math.max(materials.conductivity(one), materials.conductivity(other));
      double sum = 0;
      for (int q = 0; q < seam.size(); q++) {
        sum +=
            seam.weights()[q]
                * (least / h * square(seam.jump().at(q, u)) + h / most * square(seam.normal(q, j)));
      }
      squares[one] += sum;
      squares[other] += sum;
    }
    for (Seam seam : equations.walls()) {
      int piece = seam.face().piece();
      double conductance = materials.conductivity(piece) / sizes[piece];
      for (int q = 0, at = seam.first(); q < seam.size(); q++, at++) {
        squares[piece] +=
            seam.weights()[q]
                * (seam.isHeld()
                    ? conductance * square(response.jumps()[at])
                    : square(seam.normal(q, j) - outflow[at]) / conductance);
      }
    }
    for (Hidden hidden : equations.hidden()) {
      double stiffness = materials.conductivity(hidden.piece()) / square(sizes[hidden.piece()]);
      for (int q = 0; q < hidden.weights().length; q++) {
        squares[hidden.piece()] += stiffness * hidden.weights()[q] * square(hidden.gap().at(q, u));
      }
    }
    return squares;
  }

  private static double square(double x) {
    return x * x;
  }
}
