package telegraph.internal.feature;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.Region;
import telegraph.internal.geometry.Shape;

class PaintingTest {
  /** The cutter and the painting share no step but the arcs themselves. */
  @Test
  void theBordersOfEachRegionEncloseItsArea() {
    Random random = new Random(28);
    for (int trial = 0; trial < 200; trial++) {
      List<Region> regions = new ArrayList<>(List.of(Region.BACKGROUND));
      for (int k = 0; k < 3; k++) {
        Shape shape = k == 1 ? new Shape.Union(List.of(slot(random), slot(random))) : slot(random);
        regions.add(new Region(random.nextInt(8) == 0 ? Shape.outside(shape) : shape, false));
      }
      CutMesh mesh = CutMesh.of(new Grid(0, 8, 0, 8, 3, 3, false, false), regions);
      double[] areas = new double[regions.size()];
      for (Border border : new Painting(new Bounds(0, 8, 0, 8), regions).borders()) {
        for (Border way : List.of(border, border.reversed())) {
          if (way.left() >= 0) {
            areas[way.left()] += way.stroke().area(new Xy(0, 0));
          }
        }
      }
      for (int k = 0; k < areas.length; k++) {
        assertEquals(mesh.regionArea(k), areas[k], 1e-9, "trial " + trial);
      }
    }
  }

  /** On whole numbers, so that many share edges and tangents. */
  private static Shape slot(Random random) {
    double x = random.nextInt(6);
    double y = random.nextInt(6);
    double right = x + random.nextInt(2, 5);
    double top = y + 2 * random.nextInt(1, 3);
    return new Shape.Polygon(
        List.of(new double[] {x, y, right, y, right, top, x, top}),
        List.of(new double[] {0, 1, 0, random.nextInt(-1, 2)}));
  }

  @Test
  void theGapBetweenTwoArcsOfOutlinesIsFound() {
    Shape lens =
        new Shape.Polygon(List.of(new double[] {0, 0.2, 0, 0.8}), List.of(new double[] {0.5, 0.5}));
    List<Region> regions =
        List.of(
            Region.BACKGROUND,
            new Region(lens.moved(0.3, 0), true),
            new Region(lens.moved(0.6001, 0), true));
    List<Feature> gaps =
        Features.of(new Painting(new Bounds(0, 1, 0, 1), regions), 0.05).stream()
            .filter(Feature.Gap.class::isInstance)
            .toList();
    assertFalse(gaps.isEmpty());
    for (Feature gap : gaps) {
      assertEquals(1e-4, gap.size(), 1e-12);
      assertEquals(0, gap.place().distance(new Xy(0.45005, 0.5)), 1e-9);
    }
  }

  @Test
  void aPointAmongManyFinsFindsItsRegion() {
    List<Region> regions = new ArrayList<>(List.of(Region.BACKGROUND));
    for (int k = 0; k < 300; k++) {
      regions.add(
          new Region(
              new Shape.Polygon(
                  List.of(new double[] {k, 1, k + 0.5, 1, k + 0.5, 2, k, 2}),
                  List.of(new double[] {1, 0, 1, 0})),
              false));
    }
    Painting painting = new Painting(new Bounds(-1, 300, 0, 3), regions);
    for (int k = 0; k < 300; k++) {
      assertEquals(k + 1, painting.regionAt(new Xy(k + 0.1, 2.19)));
      assertEquals(0, painting.regionAt(new Xy(k + 0.1, 2.21)));
      assertEquals(k + 1, painting.regionAt(new Xy(k + 0.25, 1.5)));
      assertEquals(0, painting.regionAt(new Xy(k + 0.75, 1.5)));
    }
  }
}
