package telegraph.internal.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ShapeTest {
  private static final double QUARTER = Math.tan(Math.PI / 8);

  /** Each ring as x, y and bulge for each vertex. */
  private static Shape.Polygon outline(double[]... rings) {
    List<List<Arc>> chains = new ArrayList<>();
    for (double[] r : rings) {
      chains.add(
          IntStream.range(0, r.length / 3)
              .mapToObj(
                  k ->
                      new Arc(
                          r[3 * k],
                          r[3 * k + 1],
                          r[(3 * k + 3) % r.length],
                          r[(3 * k + 4) % r.length],
                          r[3 * k + 2]))
              .toList());
    }
    return Shape.Polygon.of(chains);
  }

  private static double[] ring(double... numbers) {
    return numbers;
  }

  private static double[] circle(double x, double y, double r) {
    return ring(x - r, y, 1, x + r, y, 1);
  }

  @Test
  void areasAndBoxesAreExact() {
    Shape slot = outline(ring(0, 0, 0, 2, 0, 1, 2, 1, 0, 0, 1, 1));
    assertEquals(2 + Math.PI / 4, Areas.of(slot), 1e-14);
    assertArrayEquals(new double[] {-0.5, 2.5, 0, 1}, slot.bounds().orElseThrow(), 1e-15);
    assertEquals(2 + Math.PI / 4, Areas.of(slot.moved(1e6, -1e6)), 1e-9);
    assertEquals(
        6 * Math.PI, Areas.of(outline(circle(0, 0, 3), circle(1, 0, 2), circle(1, 0.5, 1))), 1e-13);
    assertEquals(
        1 + 2e-9 / 3, Areas.of(outline(ring(0, 0, 2e-9, 1, 0, 0, 1, 1, 0, 0, 1, 0))), 1e-15);
    Shape twins = new Shape.Union(List.of(Shape.disc(0, 0, 1), Shape.disc(1, 0, 1)));
    assertEquals(4 * Math.PI / 3 + Math.sqrt(3) / 2, Areas.of(twins), 1e-14);
    assertEquals(Double.POSITIVE_INFINITY, Areas.of(Shape.outside(twins)));
  }

  @Test
  void aNearlyFullCircleKeepsItsDigits() {
    double half = 1e-7;
    Shape shape = outline(ring(Math.sin(half), 0, 1 / Math.tan(half / 2), -Math.sin(half), 0, 0));
    assertEquals(Math.PI, Areas.of(shape), 1e-14);
    assertArrayEquals(new double[] {-1, 1, 0, 2}, shape.bounds().orElseThrow(), 1e-14);
  }

  @Test
  void aCrossingIsFoundWithItsPlace() {
    assertCrosses(1, 1, outline(ring(0, 0, 0, 2, 2, 0, 2, 0, 0, 0, 2, 0)));
    assertCrosses(1, 1, outline(ring(0, 0, 0, 1, 1, 0, 2, 2, 0, 2, 0, 0, 1, 1, 0, 0, 2, 0)));
    assertCrosses(0.6, 0.8, outline(ring(1, 0, QUARTER, 0, 1, 0, 0, 0.8, 0, 2, 0.8, 0)));
    double[] at = outline(circle(0, 0, 5), circle(6, 0, 5)).crossing().orElseThrow();
    assertArrayEquals(new double[] {3, 4}, new double[] {at[0], Math.abs(at[1])}, 1e-14);
  }

  private static void assertCrosses(double x, double y, Shape.Polygon outline) {
    assertArrayEquals(new double[] {x, y}, outline.crossing().orElseThrow(), 1e-14);
  }

  @Test
  void touchingIsNoCrossingHoweverItIsTurned() {
    double[][][] layouts = {
      {circle(0, 0, 2), circle(1, 0, 1), circle(-1, 0, 1)},
      {ring(0, 0, -1, 1, 0, -1, 3, 0, 1)},
      {ring(0, 0, 0, 2, 0, 1, 2, 1, 0, 0, 1, 1), circle(1, 0.5, 0.5)},
      {ring(0, 0, 0, 1, 0, 0, 1, 1, 0), ring(1, 1, 0, 2, 1, 0, 2, 2, 0)},
      {ring(0, 0, 0, 4, 0, 0, 4, 4, 0, 0, 4, 0, 0, 0, 0, 1, 1, 0, 1, 2, 0, 2, 1, 0, 1, 1, 0)}
    };
    Random random = new Random(28);
    for (int trial = 0; trial < 1000; trial++) {
      double cos = Math.cos(trial < 5 ? 0 : random.nextDouble(Math.PI));
      double sin = Math.sqrt(1 - cos * cos);
      double[][] rings =
          Arrays.stream(layouts[trial % 5]).map(double[]::clone).toArray(double[][]::new);
      for (double[] r : rings) {
        for (int k = 0; k < r.length; k += 3) {
          double x = r[k];
          r[k] = trial % 2 * 1e6 + cos * x - sin * r[k + 1];
          r[k + 1] = sin * x + cos * r[k + 1];
        }
      }
      assertEquals(
          Optional.empty(), outline(rings).crossing().map(Arrays::toString), "trial " + trial);
    }
  }

  @Test
  @Tag("long")
  void aHundredThousandArcsAreCheckedMeasuredAndCut() {
    int count = 100_000;
    double[] r = new double[3 * count];
    for (int k = 0; k < count; k++) {
      r[3 * k] = Math.cos(2 * Math.PI * k / count);
      r[3 * k + 1] = Math.sin(2 * Math.PI * k / count);
      r[3 * k + 2] = k % 2 == 0 ? 0.5 : -0.5;
    }
    Shape.Polygon wavy = outline(r);
    double area = count * Math.sin(2 * Math.PI / count) / 2;
    assertEquals(Optional.empty(), wavy.crossing());
    assertEquals(area, Areas.of(wavy), 1e-11);
    CutMesh mesh =
        CutMesh.of(
            new Grid(-2, 2, -2, 2, 30, 30, false, false),
            List.of(Region.BACKGROUND, new Region(wavy, false)));
    assertEquals(area, mesh.regionArea(1), 1e-11);
  }
}
