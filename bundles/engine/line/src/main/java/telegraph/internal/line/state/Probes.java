package telegraph.internal.line.state;

import java.util.Arrays;
import telegraph.api.Mesh;
import telegraph.api.Space;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.line.medium.Interfaces;
import telegraph.internal.line.medium.Layering;
import telegraph.internal.table.MaterialsTable.Layer;
import telegraph.internal.text.SixDigits;

/** Reads a nodal function between its nodes. */
public final class Probes {
  /** A formula may jump at an interface, so it is taken this share of a layer away. */
  private static final double INSIDE = 1e-10;

  /** Materials that differ by less than this share are alike. */
  private static final double ALIKE = 1e-6;

  private Probes() {}

  /** What a probe reads: on an interface, the side of the better conductor. */
  static double read(Space space, Layering layering, double[] nodal, double x) {
    Mesh mesh = space.mesh();
    int count = layering.count();
    double left = layering.layer(0).from();
    double right = layering.layer(count - 1).to();
    double nearest =
        SixDigits.likelyError(x, right - left) + 4 * Math.ulp(right - left + Math.abs(x));
    int found = -1;
    for (int k = mesh.isPeriodic() ? 0 : 1; k < (mesh.isPeriodic() ? count + 1 : count); k++) {
      double distance = Math.abs(x - (k == count ? right : layering.layer(k).from()));
      if (distance <= nearest) {
        nearest = distance;
        found = k % count;
      }
    }
    if (found >= 0) {
      Layer before = layering.layer(Math.floorMod(found - 1, count));
      Layer after = layering.layer(found);
      double onLeft = scattering(before, 1 - INSIDE);
      double onRight = scattering(after, INSIDE);
      int first = layering.start(found);
      if (onLeft < (1 - ALIKE) * onRight) {
        return value(space, nodal, Math.floorMod(first - 1, mesh.cells()), 1);
      }
      if (onRight < (1 - ALIKE) * onLeft) {
        return value(space, nodal, first, -1);
      }
    }
    return at(space, nodal, x);
  }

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

  private static double scattering(Layer layer, double share) {
    return layer.scattering().valueOrNaN(layer.from() + share * (layer.to() - layer.from()));
  }

  private static double value(Space space, double[] nodal, int cell, double xi) {
    int nodes = space.basis().size();
    return Vectors.dot(
        space.basis().lagrange(xi), Arrays.copyOfRange(nodal, cell * nodes, (cell + 1) * nodes));
  }
}
