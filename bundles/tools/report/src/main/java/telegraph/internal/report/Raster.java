package telegraph.internal.report;

import java.util.stream.IntStream;
import telegraph.api.Mesh;
import telegraph.api.Space;
import telegraph.internal.plot.HeatMap;
import telegraph.internal.state.Probes;

/** The columns of a heat map over a domain, one for each of its pixels. */
final class Raster {
  private static final int COLUMNS = 720;

  private Raster() {}

  static HeatMap.Edges columns(Mesh mesh) {
    return new HeatMap.Edges(
        "x", IntStream.rangeClosed(0, COLUMNS).mapToDouble(k -> at(mesh, 2 * k)).toArray());
  }

  /** A function at the middle of each column; blank if it has no values. */
  static double[] row(Space space, double[] nodal) {
    return IntStream.range(0, COLUMNS)
        .mapToDouble(
            k ->
                nodal.length == 0
                    ? Double.NaN
                    : Probes.at(space, nodal, at(space.mesh(), 2 * k + 1)))
        .toArray();
  }

  private static double at(Mesh mesh, int halfColumns) {
    return mesh.left() + (mesh.right() - mesh.left()) * halfColumns / (2 * COLUMNS);
  }
}
