package telegraph.internal.plane.forms;

import java.util.List;
import telegraph.internal.plane.operator.BlockMatrix;
import telegraph.internal.plane.operator.Sites;

/**
 * The walls, as the points on which the equations state their conditions.
 *
 * @param points one for each entry of a field on the wall
 * @param trace from the polynomials nearby to ũ at the points
 * @param test from values δ at the points to the form ∫ δ·w̃
 */
public record Walls(List<WallPoint> points, BlockMatrix trace, BlockMatrix test) {
  public Sites sites() {
    return trace.rows();
  }
}
