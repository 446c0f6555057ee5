package telegraph.internal.plane.forms;

import java.util.List;
import java.util.function.ToDoubleFunction;
import telegraph.internal.plane.operator.BlockMatrix;
import telegraph.internal.plane.operator.Pointwise;
import telegraph.internal.plane.operator.Sites;

/**
 * The walls, as the points on which the equations state their conditions.
 *
 * @param points one for each entry of a field on the wall
 * @param trace from the polynomials nearby to ũ at the points
 * @param test from values δ at the points to the form ∫ δ·w̃
 */
public record Walls(List<WallPoints.WallPoint> points, BlockMatrix trace, BlockMatrix test) {
  public Sites sites() {
    return trace.rows();
  }

  /** Multiplies by a function of the point. */
  public Pointwise weights(ToDoubleFunction<WallPoints.WallPoint> function) {
    double[] factors = new double[points.size()];
    for (int k = 0; k < factors.length; k++) {
      factors[k] = function.applyAsDouble(points.get(k));
    }
    return new Pointwise(sites(), factors);
  }
}
