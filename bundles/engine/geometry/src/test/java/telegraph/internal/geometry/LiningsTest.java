package telegraph.internal.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.internal.feature.Bounds;
import telegraph.internal.feature.Painting;

class LiningsTest {
  private static final Region ROUND = new Region(Shape.outside(Shape.disc(0, 0, 1)), true);

  private static Grid grid(int nx, int ny) {
    return new Grid(-1.25, 1.25, -1.25, 1.25, nx, ny, false, false);
  }

  /** The length of the walls of the last region, which the mesh and the painting must agree on. */
  private static double lastWall(Grid grid, Region... more) {
    List<Region> regions = Stream.concat(Stream.of(Region.BACKGROUND), Stream.of(more)).toList();
    double length =
        CutMesh.of(grid, regions)
            .borders()
            .filter(face -> face.region() == more.length)
            .mapToDouble(Face::length)
            .sum();
    Painting painting =
        new Painting(new Bounds(grid.left(), grid.right(), grid.bottom(), grid.top()), regions);
    assertEquals(
        length,
        painting.borders().stream()
            .filter(it -> it.right() == more.length)
            .mapToDouble(it -> it.stroke().length())
            .sum(),
        1e-11);
    return length;
  }

  @Test
  void arcsAndSidesArePartedWhereAnOutlineCrossesThem() {
    Random random = new Random(26);
    for (int k = 0; k < 200; k++) {
      Grid grid = grid(1 + random.nextInt(12), 1 + random.nextInt(12));
      double height = random.nextDouble(-1, 1);
      Region above = Region.along(Shape.box(-2, 2, height, 2));
      assertEquals(2 * Math.acos(height), lastWall(grid, ROUND, above), 1e-12);
      assertEquals(5 - 2 * height, lastWall(grid, above), 1e-12);
      double angle = random.nextDouble(7);
      double radius = random.nextDouble(0.01, 1.9);
      Shape disc = Shape.disc(Math.cos(angle), Math.sin(angle), radius);
      double arc = 4 * Math.asin(radius / 2);
      assertEquals(arc, lastWall(grid, ROUND, Region.along(disc)), 1e-12);
      assertEquals(
          2 * Math.PI - arc, lastWall(grid, ROUND, Region.along(Shape.outside(disc))), 1e-12);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 7, 10})
  void aWallOnTheOutlineCountsButOneThatOnlyTouchesDoesNot(int cells) {
    Grid grid = grid(cells, cells);
    assertEquals(2 * Math.PI, lastWall(grid, ROUND, Region.along(Shape.disc(0, 0, 1))), 1e-12);
    assertEquals(0.7, lastWall(grid, Region.along(Shape.box(-0.3, 0.4, 1, 1.25))), 1e-12);
    Region wedge = new Region(Shape.polygon(0, 0, 0.6, 0.8, -0.5, 0.9), true);
    assertEquals(
        0.5, lastWall(grid, wedge, Region.along(Shape.polygon(0.15, 0.2, 1, 0, 0.45, 0.6))), 1e-12);
    assertEquals(0, lastWall(grid, Region.along(Shape.disc(0, 0.95, 0.3))));
    assertEquals(0, lastWall(grid, ROUND, Region.along(Shape.box(-2, 2, 1, 2))));
    for (double angle = 0; angle < 7; angle += Math.PI / 12) {
      Shape touching = Shape.disc(1.3 * Math.cos(angle), 1.3 * Math.sin(angle), 0.3);
      assertEquals(0, lastWall(grid, ROUND, Region.along(touching)));
    }
  }

  @Test
  void theLaterLiningWinsOnATreeTooAndASideStaysKnown() {
    List<Region> regions =
        List.of(
            Region.BACKGROUND,
            Region.along(Shape.box(-2, 0.1, 1, 2)),
            Region.along(Shape.box(-0.2, 0.3, 1, 2)));
    Tree tree = new Tree(grid(3, 3), Set.of());
    TreeMesh mesh = TreeMesh.of(tree.splitting(tree.around(0.1, 1.25, 0, 1e-4)), regions);
    double[] top = new double[3];
    mesh.borders()
        .filter(face -> face.side() == Side.TOP)
        .forEach(face -> top[Math.max(0, face.region())] += face.length());
    assertArrayEquals(new double[] {0.95, 1.05, 0.5}, top, 1e-14);
    assertEquals(6.25, mesh.area(), 1e-14);
  }
}
