package telegraph.internal.run.line;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import telegraph.api.Mesh;
import telegraph.api.Space;
import telegraph.internal.line.state.Probes;
import telegraph.internal.plot.HeatMap;

/** The columns of a heat map over a domain, one for each of its pixels. */
final class Raster {
  private static final int COLUMNS = 720;

  private Raster() {}

  static HeatMap.Edges columns(Mesh mesh) {
    return new HeatMap.Edges(
        "x", IntStream.rangeClosed(0, COLUMNS).mapToDouble(k -> at(mesh, 2 * k)).toArray());
  }

  /**
   * A function at the middle of each column; blank if it has no values. A column of several cells
   * shows the value farthest from the mean, so that a spike or a thin layer is not lost.
   */
  static double[] row(Space space, double[] nodal) {
    Mesh mesh = space.mesh();
    double[] row = new double[COLUMNS];
    Arrays.setAll(
        row, k -> nodal.length == 0 ? Double.NaN : Probes.at(space, nodal, at(mesh, 2 * k + 1)));
    if (mesh.backgroundCells() > COLUMNS) {
      double mean = DoubleStream.of(row).sum() / COLUMNS;
      for (int k = 0; k < nodal.length; k++) {
        int column =
            (int) ((long) mesh.parent(k / space.basis().size()) * COLUMNS / mesh.backgroundCells());
        if (Math.abs(nodal[k] - mean) > Math.abs(row[column] - mean)) {
          row[column] = nodal[k];
        }
      }
    }
    return row;
  }

  private static double at(Mesh mesh, int halfColumns) {
    return mesh.left() + (mesh.right() - mesh.left()) * halfColumns / (2 * COLUMNS);
  }
}
