package telegraph.internal.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import telegraph.api.Quadrature;

/**
 * All the boundary that a piece shares with one other piece in one cell, or with one wall.
 *
 * @param other the piece beyond, or −1 at a wall
 * @param shift from the piece's cell to that of the other, also across a periodic side
 * @param isFirst true at a wall, and for just one of the two pieces that share a face
 * @param region the one beyond, solid at a wall, or the one whose lining holds a wall; else −1 at a
 *     side of the box
 * @param side of the box, if the face lies on one that is not periodic
 * @param edges in the piece's cell, with the piece on their left
 */
public record Face(
    Kind kind,
    int piece,
    int other,
    Shift shift,
    boolean isFirst,
    int region,
    @Nullable Side side,
    List<Edge> edges,
    Frame frame) {
  /** What lies beyond: the same region, another one, or nothing to solve on. */
  public enum Kind {
    GRID,
    INTERFACE,
    WALL
  }

  /** Whether it lies on a side of the box, and no lining has taken it from that. */
  public boolean belongsTo(Side ofBox) {
    return side == ofBox && region < 0;
  }

  public double length() {
    double length = 0;
    for (Edge edge : edges) {
      length += edge.length(frame.dx(), frame.dy());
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
        double dx = step.dx() * frame.dx();
        double dy = step.dy() * frame.dy();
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
