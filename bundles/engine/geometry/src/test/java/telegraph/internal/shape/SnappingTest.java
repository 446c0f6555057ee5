package telegraph.internal.shape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.Region;
import telegraph.internal.geometry.Shape;

class SnappingTest {
  private static final double[] BOX = {0, 1, 0, 1};

  private static Snapping snap(Shape... shapes) {
    return Snapping.of(List.of(shapes), BOX, 1e-6);
  }

  private static void assertStay(Shape... shapes) {
    assertEquals(new Snapping(List.of(shapes), List.of()), snap(shapes));
  }

  @Test
  void aLaterShapeYieldsToAnEarlierOneAndToTheBox() {
    Snapping snapped = snap(Shape.box(0, 1, 0, 0.5), Shape.box(0.25, 1 - 1e-8, 0.5 + 1e-7, 0.75));
    assertEquals(List.of(Shape.box(0, 1, 0, 0.5), Shape.box(0.25, 1, 0.5, 0.75)), snapped.shapes());
    assertEquals(1, snapped.moves().size());
    assertEquals(1, snapped.moves().get(0).shape());
    assertEquals(1e-7, snapped.moves().get(0).distance(), 1e-9);
  }

  @Test
  void twinCirclesBecomeOne() {
    Shape disc = Shape.disc(0.5, 0.5, 0.3);
    Shape twin = Shape.outside(Shape.disc(0.5 + 1e-8, 0.5, 0.3 - 1e-7));
    assertEquals(List.of(disc, Shape.outside(disc)), snap(disc, twin).shapes());
    assertEquals(List.of(disc, twin), Snapping.of(List.of(disc, twin), BOX, 0).shapes());
  }

  @Test
  void roundOffIsNotReported() {
    assertEquals(List.of(), snap(Shape.box(0, 1, 0, 0.3), Shape.box(0, 1, 0.3 + 1e-15, 1)).moves());
  }

  @Test
  void whatIsSmallButRealStays() {
    assertStay(Shape.box(0, 0.5, 0, 1), Shape.box(0.5001, 1, 0, 1));
    assertStay(Shape.disc(0.3, 0.5, 0.2), Shape.disc(0.7 + 1e-9, 0.5, 0.2));
    assertStay(Shape.disc(0.5, 0.5, 1e-7), Shape.disc(0.5, 0.5, 2e-7));
    assertStay(Shape.box(0, 0.5, 0, 0.5), Shape.box(0.5 + 1e-8, 1, 0.5 - 1e-8, 1));
    assertStay(Shape.box(0, 1, 0, 0.5), Shape.polygon(0.5, 0.5 + 1e-8, 0.9, 0.6, 0.1, 0.6));
    double film = 0.5 + 1e-7;
    assertStay(Shape.box(0, 1, 0, 0.5), Shape.box(0, 1, 0.5, film), Shape.box(0, 1, film, 1));
  }

  /** Bricks cover the box, straight or turned, and each vertex is off by its own error. */
  @Test
  void roundedTilingsLeaveNoGapAndNoOverlap() {
    Random random = new Random(24);
    for (int trial = 0; trial < 200; trial++) {
      double error = Math.pow(10, -7.5 - 3 * random.nextDouble());
      List<Shape> bricks = bricks(random, trial % 2 == 0 ? 0 : random.nextDouble(), error);
      Collections.shuffle(bricks, random);
      Snapping snapped = Snapping.of(bricks, BOX, 1e-6);
      assertFalse(snapped.moves().isEmpty());
      assertTrue(snapped.moves().stream().allMatch(move -> move.distance() < 10 * error));
      List<Shape> shapes = new ArrayList<>(snapped.shapes());
      CutMesh mesh = cut(shapes);
      assertEquals(0, mesh.regionArea(0), "trial " + trial);
      Collections.reverse(shapes);
      CutMesh reversed = cut(shapes);
      for (int k = 1; k <= shapes.size(); k++) {
        assertEquals(
            mesh.regionArea(k), reversed.regionArea(shapes.size() + 1 - k), 1e-13, "" + trial);
      }
    }
  }

  @Test
  @Tag("long")
  void tenThousandShapesWithAMillionVerticesAreJoined() {
    List<Shape> shapes = new ArrayList<>();
    for (int k = 0; k < 10_000; k++) {
      double[] ring = new double[200];
      for (int v = 0; v < 100; v++) {
        ring[2 * v] = (k / 2 % 100 + 0.5 + 0.4 * Math.cos(v * Math.PI / 50)) / 100 + k % 2 * 1e-9;
        ring[2 * v + 1] = (k / 200 + 0.5 + 0.4 * Math.sin(v * Math.PI / 50)) / 100;
      }
      shapes.add(Shape.polygon(ring));
    }
    List<Shape> snapped = Snapping.of(shapes, BOX, 1e-6).shapes();
    for (int k = 0; k < shapes.size(); k++) {
      assertEquals(shapes.get(k - k % 2), snapped.get(k));
    }
  }

  private static List<Shape> bricks(Random random, double angle, double error) {
    List<Shape> bricks = new ArrayList<>();
    double width = angle == 0 ? 1 : 2;
    for (int row = 0; row < 4; row++) {
      double[] joints = {0, random.nextInt(2, 5) / 10.0, random.nextInt(6, 9) / 10.0, 1};
      for (int k = 0; k < 3; k++) {
        double[] ring = new double[8];
        for (int corner = 0; corner < 4; corner++) {
          double u = width * (joints[k + (corner + 1) / 2 % 2] - 0.5);
          double v = width * ((row + corner / 2) / 4.0 - 0.5);
          ring[2 * corner] = 0.5 + u * Math.cos(angle) - v * Math.sin(angle);
          ring[2 * corner + 1] = 0.5 + u * Math.sin(angle) + v * Math.cos(angle);
          ring[2 * corner] += random.nextDouble(-error, error);
          ring[2 * corner + 1] += random.nextDouble(-error, error);
        }
        bricks.add(Shape.polygon(ring));
      }
    }
    return bricks;
  }

  private static CutMesh cut(List<Shape> shapes) {
    List<Region> regions = new ArrayList<>(List.of(Region.BACKGROUND));
    shapes.forEach(shape -> regions.add(new Region(shape, false)));
    return CutMesh.of(new Grid(0, 1, 0, 1, 8, 8, false, false), regions);
  }

  /** A sector of a ring round the box's centre, with each number off by its own error. */
  private static Shape sector(double inner, double outer, double from, double to, Random random) {
    double[] xy = new double[8];
    for (int k = 0; k < 4; k++) {
      double r = k == 1 || k == 2 ? outer : inner;
      xy[2 * k] = 0.5 + r * Math.cos(k < 2 ? from : to) + random.nextDouble(-1e-9, 1e-9);
      xy[2 * k + 1] = 0.5 + r * Math.sin(k < 2 ? from : to) + random.nextDouble(-1e-9, 1e-9);
    }
    double bulge = Math.tan((to - from) / 4) + random.nextDouble(-1e-9, 1e-9);
    return new Shape.Polygon(List.of(xy), List.of(new double[] {0, bulge, 0, -bulge}));
  }

  @Test
  void roundedArcsAreLaidOnDiscsAndOnEachOther() {
    Random random = new Random(28);
    for (int trial = 0; trial < 200; trial++) {
      List<Shape> shapes =
          new ArrayList<>(
              List.of(Shape.disc(0.5, 0.5, 0.2), Shape.outside(Shape.disc(0.5, 0.5, 0.4))));
      for (double inner : new double[] {0.2, 0.3}) {
        double start = random.nextDouble(7);
        double joint = start + random.nextDouble(2, 4);
        shapes.add(sector(inner, inner + 0.1, start, joint, random));
        shapes.add(sector(inner, inner + 0.1, joint, start + 2 * Math.PI, random));
      }
      Collections.shuffle(shapes, random);
      Snapping snapped = Snapping.of(shapes, BOX, 1e-6);
      assertTrue(snapped.moves().stream().allMatch(move -> move.distance() < 1e-7));
      assertEquals(0, cut(snapped.shapes()).regionArea(0), "trial " + trial);
    }
  }

  @Test
  void theMembersOfAUnionAreJoinedToo() {
    Shape left = Shape.box(0, 0.5, 0, 1);
    Snapping snapped =
        snap(
            Shape.disc(0.5, 0.5, 0.1),
            Shape.outside(new Shape.Union(List.of(left, Shape.box(0.5 + 1e-8, 1, 0, 1)))));
    assertEquals(
        Shape.outside(new Shape.Union(List.of(left, Shape.box(0.5, 1, 0, 1)))),
        snapped.shapes().get(1));
    assertEquals(List.of(1), snapped.moves().stream().map(Move::shape).toList());
  }
}
