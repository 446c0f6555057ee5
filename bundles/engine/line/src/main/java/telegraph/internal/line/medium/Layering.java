package telegraph.internal.line.medium;

import java.util.Arrays;
import java.util.List;
import telegraph.api.Mesh;
import telegraph.api.Space;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.table.MaterialsTable;

/** Which layer each cell lies in, and where a formula is taken for its nodes. */
public final class Layering {
  private final Space space;
  private final List<MaterialsTable.Layer> layers;

  /** The first cell of each layer, and then the number of cells. */
  private final int[] starts;

  /** Enough to be clear of the rounding of a face, in x and in a formula's x − x₀. */
  private final double margin;

  /** A mesh that {@link Interfaces} has not cut lies wholly in the first layer. */
  public Layering(Space space, LineProblem problem) {
    this.space = space;
    Mesh mesh = space.mesh();
    layers = problem.layers();
    List<Integer> interfaces = mesh.interfaces();
    int seam = interfaces.contains(0) ? 1 : 0;
    starts = new int[interfaces.size() + 2 - seam];
    for (int k = seam; k < interfaces.size(); k++) {
      starts[k + 1 - seam] = interfaces.get(k);
    }
    starts[starts.length - 1] = mesh.cells();
    margin = 32 * Math.ulp(Math.max(Math.abs(mesh.left()), Math.abs(mesh.right())));
  }

  Space space() {
    return space;
  }

  public int count() {
    return starts.length - 1;
  }

  public MaterialsTable.Layer layer(int index) {
    return layers.get(index);
  }

  public int start(int layer) {
    return starts[layer];
  }

  public MaterialsTable.Layer of(int cell) {
    int found = Arrays.binarySearch(starts, Math.floorMod(cell, space.mesh().cells()));
    return layers.get(found < 0 ? -found - 2 : found);
  }

  /**
   * A coefficient at a node is its limit from inside the cell. Lobatto nodes lie on a face, and
   * those of a tiny cell round to one, so they are moved in by a few units of round-off.
   */
  double position(int cell, int node) {
    Mesh mesh = space.mesh();
    double x =
        inside(
            mesh.position(cell, space.basis().node(node)),
            mesh.position(cell, -1),
            mesh.position(cell, 1));
    double left = mesh.left() + mesh.spacing() * mesh.parent(cell);
    return inside(inside(x, left, left + mesh.spacing()), of(cell));
  }

  double inside(double x, MaterialsTable.Layer layer) {
    return inside(x, layer.from(), layer.to());
  }

  private double inside(double x, double from, double to) {
    return to - from > 2 * margin
        ? Math.max(from + margin, Math.min(to - margin, x))
        : (from + to) / 2;
  }
}
