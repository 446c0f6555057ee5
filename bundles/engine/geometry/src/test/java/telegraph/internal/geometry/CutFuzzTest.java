package telegraph.internal.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Seeded arrangements in which shapes meet the grid and each other exactly, or just fail to. */
class CutFuzzTest {
  @Test
  void areasAndTheDivergenceTheoremHold() {
    fuzz(0, 200, Kind.PLAIN);
  }

  @Test
  void theyHoldOnOutlinesWithArcs() {
    fuzz(0, 100, Kind.ARCS);
    fuzz(0, 50, Kind.FAR_ARCS);
  }

  @Test
  @Tag("long")
  void theyHoldOnManyMoreArrangements() {
    fuzz(200, Integer.getInteger("arrangements", 5000), Kind.PLAIN);
  }

  @Test
  @Tag("long")
  void theyHoldOnManyMoreOutlinesWithArcs() {
    fuzz(100, Integer.getInteger("arrangements", 1500), Kind.ARCS);
  }

  @Test
  @Tag("long")
  void theyHoldOnManyMoreArcsFarFromTheOrigin() {
    fuzz(50, Integer.getInteger("arrangements", 1000), Kind.FAR_ARCS);
  }

  private enum Kind {
    PLAIN,
    ARCS,
    FAR_ARCS
  }

  private static void fuzz(int from, int to, Kind kind) {
    List<String> failures = new ArrayList<>();
    for (int seed = from; seed < to; seed++) {
      try {
        new Arrangement(seed, kind).check();
      } catch (AssertionError failure) {
        failures.add("seed " + seed + ": " + failure.getMessage() + "\n");
      }
    }
    assertEquals(
        0, failures.size(), () -> failures.subList(0, Math.min(25, failures.size())).toString());
  }

  private static final class Arrangement {
    private final SplittableRandom random;
    private final Grid grid;
    private final List<Region> regions = new ArrayList<>(List.of(Region.BACKGROUND));
    private final List<Shape.Disc> discs = new ArrayList<>();
    private final List<double[]> rings = new ArrayList<>();

    private final List<Arc> arcs = new ArrayList<>();

    /** The cutter gets all of it this far from the origin. */
    private final double far;

    Arrangement(int seed, Kind kind) {
      far = kind == Kind.FAR_ARCS ? 1e6 : 0;
      random = new SplittableRandom(seed);
      int nx = random.nextInt(1, 9);
      int ny = random.nextBoolean() ? nx : random.nextInt(1, 9);
      grid = new Grid(-1, 1, -1, 1, nx, ny, random.nextBoolean(), random.nextBoolean());
      for (int count = random.nextInt(1, 6); count > 0; count--) {
        Shape shape =
            kind != Kind.PLAIN && random.nextInt(4) > 0
                ? curved()
                : random.nextBoolean() ? disc() : polygon();
        if (kind != Kind.PLAIN && random.nextInt(6) == 0) {
          shape = new Shape.Union(List.of(shape, curved()));
        }
        shape = shape.moved(far, -far).moved(-far, far);
        regions.add(
            new Region(
                random.nextInt(8) == 0 ? Shape.outside(shape) : shape, random.nextInt(3) == 0));
      }
    }

    void check() {
      Grid box =
          new Grid(
              far - 1,
              far + 1,
              -far - 1,
              1 - far,
              grid.nx(),
              grid.ny(),
              grid.periodicX(),
              grid.periodicY());
      List<Region> moved =
          regions.stream()
              .map(region -> new Region(region.shape().moved(far, -far), region.solid()))
              .toList();
      double[] areas = new Scanlines(grid, regions).areas();
      check(CutMesh.of(box, moved), areas);
      TreeMesh mesh = TreeMesh.of(Tree.of(box, Splits.NONE), moved);
      for (int round = 0; round < 2; round++) {
        double[] p = point();
        mesh =
            mesh.splitting(
                mesh.tree()
                    .around(p[0] + far, p[1] - far, 0, Math.pow(10, -5 * random.nextDouble())));
      }
      check(mesh, areas);
      assertEquals(mesh.tree(), Tree.of(box, mesh.tree().splits()));
    }

    private void check(PieceMesh mesh, double[] areas) {
      Scanlines other = new Scanlines(grid, regions);

      for (int region = 0; region < areas.length; region++) {
        // A boundary may move by the tolerance, and is seldom longer than ten.
        assertEquals(
            areas[region],
            mesh.regionArea(region),
            10 * mesh.grid().tolerance() * Math.max(grid.dx(), grid.dy()),
            "area of region " + region);
      }
      for (int k = 0; k < 50; k++) {
        double x = random.nextDouble(-1, 1);
        double y = random.nextDouble(-1, 1);
        int region = other.regionAt(x, y);
        assertEquals(
            regions.get(region).solid() ? -1 : region,
            mesh.locate(x + far, y - far).map(at -> mesh.region(at.piece())).orElse(-1));
      }
      Identities.check(mesh, 2 + 2 * random.nextInt(7));
    }

    /** Nothing, or 1e-16 to 1e-6 either way. */
    private double miss() {
      return random.nextInt(3) == 0
          ? 0
          : (random.nextBoolean() ? 1 : -1) * Math.pow(10, random.nextDouble(-16, -6));
    }

    private double angle() {
      return random.nextBoolean()
          ? random.nextInt(8) * Math.PI / 4 + miss()
          : random.nextDouble(2 * Math.PI);
    }

    private <T> T any(List<T> list) {
      return list.get(random.nextInt(list.size()));
    }

    /** Near a node, a grid line, a circle, a vertex or an edge, or else anywhere. */
    private double[] point() {
      int kind = random.nextInt(6);
      double x = kind == 0 ? random.nextDouble(-1, 1) : grid.x(random.nextInt(grid.nx() + 1));
      double y = kind <= 1 ? random.nextDouble(-1, 1) : grid.y(random.nextInt(grid.ny() + 1));
      if (kind == 2) {
        x = random.nextDouble(-1, 1);
      } else if (kind == 3 && !discs.isEmpty()) {
        Shape.Disc disc = any(discs);
        double angle = angle();
        x = disc.x() + disc.radius() * Math.cos(angle);
        y = disc.y() + disc.radius() * Math.sin(angle);
      } else if (kind >= 3 && !arcs.isEmpty() && random.nextBoolean()) {
        double[] on = any(arcs).at(random.nextBoolean() ? 0 : random.nextDouble());
        x = on[0];
        y = on[1];
      } else if (kind == 4 && !rings.isEmpty()) {
        double[] ring = any(rings);
        double s = random.nextBoolean() ? 0 : random.nextDouble();
        x = ring[0] + s * (ring[2] - ring[0]);
        y = ring[1] + s * (ring[3] - ring[1]);
      }
      return new double[] {x + miss(), y + miss()};
    }

    private Shape disc() {
      double[] p = point();
      double r =
          random.nextInt(4) == 0
              ? Math.pow(10, random.nextDouble(-7, 1.5))
              : random.nextDouble(0.05, 1);
      double angle = angle();
      double reach = r; // from p to the centre
      int kind = random.nextInt(6);
      if (kind == 0) { // through a second point
        double[] q = point();
        r = Math.max(1e-7, Math.hypot(q[0] - p[0], q[1] - p[1]));
        reach = 0;
      } else if (kind <= 2 && !discs.isEmpty()) { // tangent to an earlier one, or nearly the same
        Shape.Disc other = any(discs);
        p = new double[] {other.x(), other.y()};
        r = kind == 1 ? r : Math.abs(other.radius() + miss());
        reach = other.radius() + (random.nextBoolean() ? r : -r);
      } else if (kind == 3 && !rings.isEmpty()) { // tangent to an edge
        double[] ring = any(rings);
        p = new double[] {(ring[0] + ring[2]) / 2, (ring[1] + ring[3]) / 2};
        angle =
            Math.atan2(ring[3] - ring[1], ring[2] - ring[0]) + (random.nextInt(2) - 0.5) * Math.PI;
      }
      reach += miss();
      discs.add(new Shape.Disc(p[0] + reach * Math.cos(angle), p[1] + reach * Math.sin(angle), r));
      return discs.get(discs.size() - 1);
    }

    /** None, nearly flat, nearly a quarter or a half circle, or any up to a major arc. */
    private double bulge() {
      double[] sizes = {
        0,
        Math.pow(10, random.nextDouble(-18, -2)),
        Math.tan(Math.PI / 8) + miss(),
        1 + miss(),
        random.nextDouble(3)
      };
      return (random.nextBoolean() ? 1 : -1) * sizes[random.nextInt(sizes.length)];
    }

    /** An outline with arcs, laid out from a point p along a vector. */
    private Shape curved() {
      double[] p = point();
      double[] q = point();
      double angle = angle();
      double length = random.nextDouble(0.1, 1.5);
      boolean free = random.nextBoolean() || Math.hypot(q[0] - p[0], q[1] - p[1]) < 1e-3;
      double dx = free ? length * Math.cos(angle) : q[0] - p[0];
      double dy = free ? length * Math.sin(angle) : q[1] - p[1];
      double s = random.nextBoolean() ? 0.5 : random.nextDouble(0.05, 0.95);
      double gap = Math.pow(10, random.nextDouble(-7, -1));
      // Each ring as along, across and bulge for each vertex.
      double[][][] layouts = {
        {{0, 0, bulge(), 1, 0, bulge()}}, // a lens or a crescent
        {{0, 0, 1 / gap, gap, 0, random.nextBoolean() ? 0 : gap}}, // a nearly full circle
        {{0, 0, 0, 1, 0, 1 + miss(), 1, s, 0, 0, s, 1}}, // a slot
        {
          {0, 0, random.nextBoolean() ? 1 : -1, s, 0, -1, 1, 0, 1}
        }, // three half circles, all tangent
        {{0, 0, bulge(), 1, 0, bulge(), s, 1, bulge()}}, // a triangle, whose sides may cross
        {
          {0, 0, 1, 1, 0, 1}, {miss(), 0, 1, s, 0, 1}, {s / 2, 0, -1, s, 0, -1}
        } // a hole and an island that touch
      };
      List<List<Arc>> chains = new ArrayList<>();
      for (double[] ring : layouts[random.nextInt(layouts.length)]) {
        List<Arc> chain = new ArrayList<>();
        for (int k = 0; k < ring.length; k += 3) {
          int next = (k + 3) % ring.length;
          chain.add(
              new Arc(
                  p[0] + ring[k] * dx - ring[k + 1] * dy,
                  p[1] + ring[k] * dy + ring[k + 1] * dx,
                  p[0] + ring[next] * dx - ring[next + 1] * dy,
                  p[1] + ring[next] * dy + ring[next + 1] * dx,
                  ring[k + 2]));
        }
        chains.add(chain);
      }
      if (!arcs.isEmpty() && random.nextInt(5) == 0) { // along a part of an earlier arc
        Arc old = any(arcs).part(random.nextBoolean() ? 0 : s / 2, s);
        chains =
            List.of(
                List.of(
                    new Arc(old.x0(), old.y0(), old.x1(), old.y1(), old.bulge() * (1 + miss())),
                    new Arc(old.x1(), old.y1(), old.x0(), old.y0(), bulge())));
      }
      chains.forEach(arcs::addAll);
      return Shape.Polygon.of(chains);
    }

    private Shape polygon() {
      double[] p = point();
      double[] q = point();
      double[] r = point();
      int kind = random.nextInt(6);
      if (kind == 0 && !rings.isEmpty()) { // along an earlier edge
        p = Arrays.copyOfRange(any(rings), 2, 4);
        q = Arrays.copyOfRange(any(rings), 0, 2);
        q[random.nextInt(2)] += miss();
      }
      double[] ring = {p[0], p[1], q[0], q[1], r[0], r[1]};
      if (kind == 1
          && Math.min(Math.abs(q[0] - p[0]), Math.abs(q[1] - p[1]))
              > 1e-5) { // a box, a little askew
        ring =
            new double[] {
              p[0], p[1], p[0] + miss(), q[1], q[0], q[1] + miss(), q[0] + miss(), p[1] + miss()
            };
      } else if (kind == 2) { // a thin plate
        double thickness = Math.pow(10, random.nextDouble(-13, -1));
        double x = thickness * (p[1] - q[1]);
        double y = thickness * (q[0] - p[0]);
        ring = new double[] {p[0], p[1], q[0], q[1], q[0] + x, q[1] + y, p[0] + x, p[1] + y};
      }
      rings.add(ring);
      return Shape.polygon(ring);
    }
  }
}
