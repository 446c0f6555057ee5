package telegraph.internal.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CutMeshTest {
  static CutMesh withSolids(int nx, int ny, Shape... solids) {
    List<Region> regions = new ArrayList<>(List.of(Region.BACKGROUND));
    for (Shape shape : solids) {
      regions.add(new Region(shape, true));
    }
    return CutMesh.of(new Grid(-1, 1, -1, 1, nx, ny, true, true), regions);
  }

  private static void matches(CutMesh mesh, double area, int pieces, double alpha) {
    assertEquals(area, mesh.area(), 1e-10);
    assertEquals(pieces, mesh.pieces());
    assertEquals(alpha, mesh.smallestAlpha(), 1e-11);
    Identities.check(mesh, 6);
    Identities.check(mesh, 14);
  }

  @Test
  void aTreeFindsAHairAtTwentySixLevels() {
    Tree root = Tree.of(new Grid(-1.04, 1.04, -1.04, 1.04, 6, 6, false, false), Splits.NONE);
    TreeMesh mesh =
        TreeMesh.of(
            root.splitting(root.around(0.3, 0.1, 2e-7, 1e-8)),
            List.of(Region.BACKGROUND, new Region(Shape.disc(0.3, 0.1, 1e-7), true)));
    assertEquals(26, mesh.level(mesh.pieceAt(0.3, 0.1 + 1.5e-7)));
    assertEquals(1, mesh.regionArea(1) / (Math.PI * 1e-14), 1e-7);
    Identities.check(mesh, 6);
  }

  @Test
  void piecesAreThoseOfAnIndependentImplementation() {
    matches(withSolids(6, 5), 4, 30, 1);
    matches(
        withSolids(9, 9, Shape.disc(0.2, 0.13, 0.31), Shape.outside(Shape.disc(0.03, 0.01, 0.9))),
        2.2427829954,
        67,
        0.0559393616248);
    Shape pentagon = Shape.polygon(0.13, -0.87, 0.91, 0.1, -0.12, 0.88, -0.2, 0.05, -0.87, -0.16);
    matches(withSolids(8, 8, Shape.outside(pentagon)), 1.32035, 35, 0.0554);
    matches(withSolids(11, 6, Shape.outside(pentagon)), 1.32035, 38, 0.0212762237762);
    matches(withSolids(10, 10, Shape.disc(0.9, 0.03, 0.31)), 3.78813918271, 98, 0.0869448912269);
    Shape plate = Shape.polygon(-0.9, -0.52, 0.9, 0.41, 0.9, 0.42, -0.9, -0.51);
    matches(withSolids(8, 8, plate), 3.982, 74, 0.0733333333333);
    matches(
        withSolids(8, 8, Shape.outside(Shape.disc(0.02, 0, 0.750001))),
        1.76715058004,
        40,
        2.66666702229e-06);
    Shape needle = Shape.polygon(-0.93, -0.72, 0.9, 0.46, 0.83, 0.55);
    matches(withSolids(9, 9, Shape.outside(needle)), 0.12365, 17, 0.00434426229508);
    List<Region> pins =
        List.of(
            Region.BACKGROUND,
            new Region(Shape.disc(0.3, 0.2, 0.4), false),
            new Region(Shape.polygon(-0.7, -0.6, -0.2, -0.55, -0.45, -0.1), false),
            new Region(Shape.box(0.41, 2, -2, 0.07), false));
    matches(CutMesh.of(new Grid(-1, 1, -1, 1, 9, 9, false, false), pins), 4, 111, 0.00662542840824);
  }

  @Test
  void shapesOnGridLinesCutNothing() {
    CutMesh mesh = withSolids(20, 20, Shape.box(-0.3, 0.3 + 1e-13, -0.7, 0.1));
    matches(mesh, 3.52, 352, 1);
    for (int piece = 0; piece < mesh.pieces(); piece++) {
      assertTrue(mesh.isWhole(piece));
      assertEquals(4, mesh.faces(piece).size());
    }
  }

  @Test
  void tangentCirclesPartThePiecesBetweenThem() {
    for (double turn : new double[] {0, 0.3, Math.PI / 4, Math.PI / 2}) {
      double x = 2 * Math.cos(turn);
      double y = 2 * Math.sin(turn);
      assertEquals(
          2, withSolids(1, 1, Shape.disc(0.1 + x, y, 2), Shape.disc(0.1 - x, -y, 2)).pieces());
    }
  }

  @Test
  void aPieceHasItsWallAcrossAPeriodicSide() {
    CutMesh mesh = withSolids(4, 4, Shape.box(0.7, 2, 0.1, 0.3));
    int piece = mesh.locate(-0.9, 0.2).orElseThrow().piece();
    List<Face> walls = mesh.faces(piece).stream().filter(f -> f.kind() == Face.Kind.WALL).toList();
    assertEquals(1, walls.size());
    assertEquals(0.2, walls.get(0).length(), 1e-15);
    assertEquals(-1, walls.get(0).rule(0).nx()[0]);
    assertEquals(4, mesh.neighbours(piece).size());
  }

  @Test
  void pointsOnWallsAreFoundAndPointsInSolidsAreNot() {
    CutMesh mesh = withSolids(7, 5, Shape.disc(0, 0, 0.5));
    for (int k = 0; k < 360; k++) {
      double x = Math.cos(Math.toRadians(k));
      double y = Math.sin(Math.toRadians(k));
      assertTrue(mesh.locate(0.5 * x, 0.5 * y).isPresent());
      assertFalse(mesh.locate(0.49999 * x, 0.49999 * y).isPresent());
    }
    assertTrue(mesh.locate(1, 1).isPresent());
    assertFalse(mesh.locate(1.001, 1).isPresent());
  }

  /** Round-off picks the basis of a symmetric piece, so saved runs depend on the last bit. */
  @Test
  void discsAndSegmentsAreCutAsTheyWereInSavedRuns() {
    List<Region> regions =
        List.of(
            Region.BACKGROUND,
            new Region(Shape.disc(0, 0, 0.9), false),
            new Region(Shape.disc(0.7, 0, 0.4), false),
            new Region(Shape.polygon(-0.9, -0.3, 0.8, 0, -0.9, 0.3), false));
    CutMesh mesh = CutMesh.of(new Grid(-1, 1, -1, 1, 5, 7, false, false), regions);
    double[] roofs =
        IntStream.range(0, mesh.pieces())
            .boxed()
            .flatMap(piece -> mesh.trapezoids(piece).stream())
            .map(Trapezoid::roof)
            .flatMapToDouble(
                edge -> DoubleStream.of(edge.x0(), edge.y0(), edge.y1(), edge.angle() + 0.0))
            .toArray();
    assertEquals(-1779335496, Arrays.hashCode(roofs));
  }
}
