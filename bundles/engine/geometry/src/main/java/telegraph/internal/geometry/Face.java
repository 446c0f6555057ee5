package telegraph.internal.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import telegraph.api.Quadrature;

/**
 * All the boundary that a piece shares with one other piece in one cell, or with one wall.
 *
 * @param other the piece beyond, or −1 at a wall
 * @param di with dj, how many cells away the other piece lies, not wrapped at a periodic side. The
 *     point (x, y) is (x − di, y − dj) in its cell.
 * @param region the one beyond, solid at a wall; −1 at a side of the box
 * @param side of the box, if the face lies on one that is not periodic
 * @param edges in the piece's cell, with the piece on their left
 */
public record Face(
    Kind kind,
    int piece,
    int other,
    int di,
    int dj,
    int region,
    @Nullable Side side,
    List<Edge> edges,
    Grid grid) {
  /** What lies beyond: the same region, another one, or nothing to solve on. */
  public enum Kind {
    GRID,
    INTERFACE,
    WALL
  }

  /** True at a wall, and for just one of the two pieces that share a face. */
  public boolean isFirst() {
    return kind == Kind.WALL || di + dj > 0 || di + dj == 0 && piece < other;
  }

  public double length() {
    double length = 0;
    for (Edge edge : edges) {
      length += edge.length(grid.dx(), grid.dy());
    }
    return length;
  }

  /** A rule that is right to round-off for a polynomial of this degree, also times normals. */
  public FaceRule rule(int degree) {
    int size = 0;
    for (Edge edge : edges) {
      size += edge.points(degree);
    }
    FaceRule rule =
        new FaceRule(
            new double[size],
            new double[size],
            new double[size],
            new double[size],
            new double[size]);
    int k = 0;
    for (Edge edge : edges) {
      Quadrature gauss = Edge.gauss(edge.points(degree));
      for (int a = 0; a < gauss.size(); a++, k++) {
        Edge.Step step = edge.step((1 + gauss.node(a)) / 2);
        double dx = step.dx() * grid.dx();
        double dy = step.dy() * grid.dy();
        double speed = Math.sqrt(dx * dx + dy * dy);
        rule.x()[k] = edge.x0() + step.x();
        rule.y()[k] = edge.y0() + step.y();
        rule.weight()[k] = gauss.weight(a) / 2 * speed;
        rule.nx()[k] = dy / speed;
        rule.ny()[k] = -dx / speed;
      }
    }
    return rule;
  }
}
