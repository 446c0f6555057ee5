package telegraph.internal.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import telegraph.internal.geometry.CutMesh.Location;

/** Finds the pieces whose boundaries pass close to a point. */
public final class Vicinity {
  private record Approach(Location location, double distance) {}

  private Vicinity() {}

  /**
   * For each piece that comes within a reach of (x, y), give or take round-off, the nearest point
   * of its boundary; the nearest first. It looks across periodic sides, and one cell far at most.
   */
  public static List<Location> of(CutMesh mesh, double x, double y, double reach) {
    Grid grid = mesh.grid();
    double across = (x - grid.left()) / grid.dx();
    double up = (y - grid.bottom()) / grid.dy();
    double within = reach + 100 * grid.tolerance() * Math.min(grid.dx(), grid.dy());
    double wide = Math.min(1, within / grid.dx());
    double high = Math.min(1, within / grid.dy());
    if (!(across >= -wide && across <= grid.nx() + wide && up >= -high && up <= grid.ny() + high)) {
      return List.of();
    }
    List<Approach> found = new ArrayList<>();
    for (int j = (int) Math.floor(up - high); j <= up + high; j++) {
      for (int i = (int) Math.floor(across - wide); i <= across + wide; i++) {
        int column = grid.periodicX() ? Math.floorMod(i, grid.nx()) : i;
        int row = grid.periodicY() ? Math.floorMod(j, grid.ny()) : j;
        if (column >= 0 && column < grid.nx() && row >= 0 && row < grid.ny()) {
          int cell = grid.cell(column, row);
          for (int piece = mesh.firstPiece(cell); piece < mesh.firstPiece(cell + 1); piece++) {
            found.add(nearest(mesh, piece, across - i, up - j));
          }
        }
      }
    }
    return found.stream()
        .filter(approach -> approach.distance <= within)
        .sorted(Comparator.comparingDouble(Approach::distance))
        .map(Approach::location)
        .toList();
  }

  private static Approach nearest(CutMesh mesh, int piece, double x, double y) {
    Grid grid = mesh.grid();
    Approach best = new Approach(new Location(piece, x, y), Double.POSITIVE_INFINITY);
    for (Face face : mesh.faces(piece)) {
      for (Edge edge : face.edges()) {
        double s = edge.nearest(x, y, grid.dy() / grid.dx());
        double distance = Math.hypot((edge.x(s) - x) * grid.dx(), (edge.y(s) - y) * grid.dy());
        if (distance < best.distance) {
          best = new Approach(new Location(piece, edge.x(s), edge.y(s)), distance);
        }
      }
    }
    return best;
  }
}
