package telegraph.internal.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;

/** What must hold on every piece of every mesh. */
final class Identities {
  private Identities() {}

  static void check(PieceMesh mesh, int degree) {
    Grid grid = mesh.grid();
    double box = (grid.right() - grid.left()) * (grid.top() - grid.bottom());
    double covered = 0;
    for (int region = 0; region < mesh.regions().size(); region++) {
      covered += mesh.regionArea(region);
    }
    assertEquals(box, covered, 1e-14 * box, "the regions tile the box");
    for (int piece = 0; piece < mesh.pieces(); piece++) {
      assertTrue(mesh.alpha(piece) > 1e-13, "α is " + mesh.alpha(piece));
      checkDivergence(mesh, piece, degree);
      checkFaces(mesh, piece);
    }
  }

  /** ∫∇u = ∮un for a power of a linear function, which is scaled to the piece. */
  private static void checkDivergence(PieceMesh mesh, int piece, int degree) {
    Frame grid = mesh.frame(piece);
    Rule rule = mesh.rule(piece, degree - 1);
    double size = mesh.perimeter(piece) / (grid.dx() + grid.dy());
    double a = 1.1 / size;
    double b = -0.7 / size;
    double x0 = rule.x()[0];
    double y0 = rule.y()[0];
    double area = 0;
    double inX = 0;
    double inY = 0;
    double largest = 0;
    for (int k = 0; k < rule.size(); k++) {
      assertTrue(rule.weight()[k] > 0);
      assertTrue(
          Math.max(Math.abs(rule.x()[k] - 0.5), Math.abs(rule.y()[k] - 0.5)) < 0.5 + 1e-9,
          "a point left its cell");
      double slope =
          degree * Math.pow(1 + a * (rule.x()[k] - x0) + b * (rule.y()[k] - y0), degree - 1);
      area += rule.weight()[k];
      inX += rule.weight()[k] * slope * a / grid.dx();
      inY += rule.weight()[k] * slope * b / grid.dy();
    }
    double length = 0;
    for (Face face : mesh.faces(piece)) {
      FaceRule along = face.rule(degree);
      length += Arrays.stream(along.weight()).sum();
      for (int k = 0; k < along.size(); k++) {
        double u = Math.pow(1 + a * (along.x()[k] - x0) + b * (along.y()[k] - y0), degree);
        inX -= along.weight()[k] * u * along.nx()[k];
        inY -= along.weight()[k] * u * along.ny()[k];
        largest = Math.max(largest, Math.abs(u));
      }
    }
    String what = "piece " + piece + " of α = " + mesh.alpha(piece);
    double roundOff = 1e-14 * (grid.dx() + grid.dy());
    assertEquals(mesh.area(piece), area, roundOff * length, "area of " + what);
    assertEquals(mesh.perimeter(piece), length, roundOff, "perimeter of " + what);
    // Far from the origin ends are merged over a wider tolerance, so tangent arcs may overlap more.
    double coarser = mesh.grid().left() > 1e5 ? mesh.grid().tolerance() / 1e-11 : 1;
    assertEquals(
        0,
        Math.hypot(inX, inY),
        coarser * roundOff * Math.max(1, largest),
        "divergence on " + what);
  }

  /** The other piece has the same face. */
  private static void checkFaces(PieceMesh mesh, int piece) {
    for (Face face : mesh.faces(piece)) {
      if (face.kind() != Face.Kind.WALL) {
        List<Face> back =
            mesh.faces(face.other()).stream()
                .filter(f -> f.other() == piece && f.shift().equals(face.shift().inverse()))
                .toList();
        // Halving a coordinate can round away an overlap of one last digit.
        double rounding =
            face.shift().scale() == 1
                ? 0
                : 1e-15 * mesh.spacing(piece, 0) + 1e-15 * mesh.spacing(piece, 1);
        if (back.isEmpty() && face.length() < rounding) {
          continue;
        }
        assertEquals(1, back.size());
        assertEquals(face.kind(), back.get(0).kind());
        assertEquals(face.length(), back.get(0).length(), 1e-14 * face.length() + rounding);
        assertTrue(face.isFirst() != back.get(0).isFirst());
        assertTrue(face.kind() == Face.Kind.INTERFACE || !face.shift().equals(Shift.NONE));
      }
    }
  }
}
