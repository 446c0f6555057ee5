package telegraph.internal.line.state;

import java.util.Arrays;
import telegraph.api.Mesh;
import telegraph.api.Space;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.line.medium.Interfaces;

/** Reads a nodal function between its nodes. */
public final class Probes {
  private Probes() {}

  /** On a face it reads the cell to the right, and at the right wall the last cell. */
  public static double at(Space space, double[] nodal, double x) {
    Mesh mesh = space.mesh();
    double near = Interfaces.NEAR * mesh.spacing() + 4 * Math.ulp(x);
    if (x >= mesh.right()) {
      return mesh.isPeriodic()
          ? value(space, nodal, 0, -1)
          : value(space, nodal, mesh.cells() - 1, 1);
    }
    int cell = mesh.cellAt(x + near);
    double offset = x - mesh.position(cell, -1);
    if (offset > near) {
      return value(
          space, nodal, cell, Math.min(1, 2 * offset / (mesh.fraction(cell) * mesh.spacing()) - 1));
    }
    // Of the faces of tiny cells that lie here, the nearest and then the first.
    while (cell > 0
        && Math.abs(x - mesh.position(cell - 1, -1)) <= Math.abs(x - mesh.position(cell, -1))) {
      cell--;
    }
    return value(space, nodal, cell, -1);
  }

  private static double value(Space space, double[] nodal, int cell, double xi) {
    int nodes = space.basis().size();
    return Vectors.dot(
        space.basis().lagrange(xi), Arrays.copyOfRange(nodal, cell * nodes, (cell + 1) * nodes));
  }
}
