package telegraph.internal.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/** The areas of painted regions by another method: chords, integrated by the tanh-sinh rule. */
final class Scanlines {
  private final Grid box;
  private final List<Region> regions;
  private final List<double[]> segments = new ArrayList<>();
  private final List<Shape.Disc> discs = new ArrayList<>();
  private final List<Arc> quadrants = new ArrayList<>();

  Scanlines(Grid box, List<Region> regions) {
    this.box = box;
    this.regions = regions;
    add(Shape.box(box.left(), box.right(), box.bottom(), box.top()));
    regions.forEach(region -> add(region.shape()));
  }

  private void add(Shape shape) {
    if (shape instanceof Shape.Outside outside) {
      add(outside.shape());
      return;
    }
    shape.outlines().forEach(outline -> quadrants.addAll(outline.quadrants()));
    if (shape instanceof Shape.Disc disc) {
      discs.add(disc);
    } else {
      shape.outlines().forEach(outline -> segments.addAll(edges(outline)));
    }
  }

  private static List<double[]> edges(Shape.Polygon polygon) {
    List<double[]> edges = new ArrayList<>();
    for (double[] r : polygon.rings()) {
      for (int k = 0; k < r.length; k += 2) {
        edges.add(new double[] {r[k], r[k + 1], r[(k + 2) % r.length], r[(k + 3) % r.length]});
      }
    }
    return edges;
  }

  int regionAt(double x, double y) {
    int region = regions.size() - 1;
    while (crossings(regions.get(region).shape(), x).stream().filter(h -> h < y).count() % 2 == 0) {
      region--;
    }
    return region;
  }

  private static List<Double> crossings(Shape shape, double x) {
    List<Double> heights = new ArrayList<>();
    if (shape instanceof Shape.Outside outside) {
      heights.add(Double.NEGATIVE_INFINITY);
      heights.addAll(crossings(outside.shape(), x));
    } else if (shape instanceof Shape.Disc d && Math.abs(x - d.x()) < d.radius()) {
      double half = Math.sqrt((d.radius() - (x - d.x())) * (d.radius() + (x - d.x())));
      heights.addAll(List.of(d.y() - half, d.y() + half));
    } else if (shape instanceof Shape.Polygon polygon) {
      for (Arc e : polygon.edges()) {
        if (e.bulge() != 0) {
          addHeights(e, x, heights);
        } else if (e.x0() <= x != e.x1() <= x) {
          heights.add(e.y0() + (x - e.x0()) / (e.x1() - e.x0()) * (e.y1() - e.y0()));
        }
      }
    } else if (shape instanceof Shape.Union union) {
      TreeMap<Double, Integer> steps = new TreeMap<>();
      for (Shape part : union.parts()) {
        List<Double> own = crossings(part, x);
        Collections.sort(own);
        for (int k = 0; k < own.size(); k++) {
          steps.merge(own.get(k), k % 2 == 0 ? 1 : -1, Integer::sum);
        }
      }
      int depth = 0;
      for (Map.Entry<Double, Integer> step : steps.entrySet()) {
        if (depth == 0 != (depth + step.getValue() == 0)) {
          heights.add(step.getKey());
        }
        depth += step.getValue();
      }
    }
    return heights;
  }

  /** From the points of an arc its chord is seen under one angle, whose cosine is p and sine q. */
  private static void addHeights(Arc e, double x, List<Double> heights) {
    double p = (e.bulge() - 1) * (e.bulge() + 1) / (1 + e.bulge() * e.bulge());
    double q = -2 * e.bulge() / (1 + e.bulge() * e.bulge());
    double dx = e.x1() - e.x0();
    double dy = e.y1() - e.y0();
    double u = x - e.x0();
    double b = -q * dy - p * dx;
    double c = q * u * (x - e.x1()) + p * dy * u;
    double root = -(b + Math.copySign(Math.sqrt(b * b - 4 * q * c), b)) / 2;
    for (double v : new double[] {root / q, c / root}) {
      if (p * (u * (x - e.x1()) + v * (v - dy)) + q * (dx * v - dy * u) > 0) {
        heights.add(e.y0() + v);
      }
    }
  }

  double[] areas() {
    double[] areas = new double[regions.size()];
    TreeSet<Double> kinks = kinks();
    double from = box.left();
    for (double to : kinks.subSet(box.left(), false, box.right(), true)) {
      for (double t = -3.125; t <= 3.125; t += 0.125) {
        double u = Math.PI / 2 * Math.sinh(t);
        double weight = (to - from) / 16 * Math.PI / 2 * Math.cosh(t) / Math.pow(Math.cosh(u), 2);
        addChords(from + (to - from) / (1 + Math.exp(-2 * u)), weight, areas);
      }
      from = to;
    }
    return areas;
  }

  private void addChords(double x, double weight, double[] areas) {
    record Crossing(double y, int region) {}
    List<Crossing> all = new ArrayList<>(List.of(new Crossing(box.top(), 0)));
    for (int region = 0; region < regions.size(); region++) {
      for (double y : crossings(regions.get(region).shape(), x)) {
        all.add(new Crossing(Math.max(box.bottom(), Math.min(box.top(), y)), region));
      }
    }
    Collections.sort(all, (a, b) -> Double.compare(a.y(), b.y()));
    TreeSet<Integer> covering = new TreeSet<>();
    double below = box.bottom();
    for (Crossing next : all) {
      areas[covering.isEmpty() ? 0 : covering.last()] += weight * (next.y() - below);
      below = next.y();
      if (!covering.add(next.region())) {
        covering.remove(next.region());
      }
    }
  }

  /** Every x at which a chord's length may fail to be smooth, and some more. */
  private TreeSet<Double> kinks() {
    TreeSet<Double> kinks = new TreeSet<>();
    // A wrong place here can only spoil the areas, so the product's arcs may give them.
    for (Arc a : quadrants) {
      kinks.add(a.x0());
      for (Arc b : quadrants) {
        if (a.bulge() != 0) {
          a.meetings(b, 0, 0).stream()
              .filter(at -> Math.max(a.distance(at[0], at[1]), b.distance(at[0], at[1])) < 1e-6)
              .forEach(at -> kinks.add(at[0]));
        }
      }
    }
    for (double[] e : segments) {
      kinks.add(e[0]);
      for (double[] f : segments) {
        double cross = (e[2] - e[0]) * (f[3] - f[1]) - (e[3] - e[1]) * (f[2] - f[0]);
        double s = ((f[0] - e[0]) * (f[3] - f[1]) - (f[1] - e[1]) * (f[2] - f[0])) / cross;
        if (s > 0 && s < 1) {
          kinks.add(e[0] + s * (e[2] - e[0]));
        }
      }
      for (Shape.Disc d : discs) {
        double length = Math.hypot(e[2] - e[0], e[3] - e[1]);
        double tx = (e[2] - e[0]) / length;
        double ty = (e[3] - e[1]) / length;
        double along = (d.x() - e[0]) * tx + (d.y() - e[1]) * ty;
        double off = (d.x() - e[0]) * ty - (d.y() - e[1]) * tx;
        double half = Math.sqrt(d.radius() * d.radius() - off * off);
        kinks.addAll(List.of(e[0] + (along - half) * tx, e[0] + (along + half) * tx));
      }
    }
    for (Shape.Disc a : discs) {
      kinks.addAll(List.of(a.x() - a.radius(), a.x(), a.x() + a.radius()));
      for (Shape.Disc b : discs) {
        double d = Math.hypot(b.x() - a.x(), b.y() - a.y());
        double towards = Math.atan2(b.y() - a.y(), b.x() - a.x());
        double spread =
            Math.acos(
                (d * d + (a.radius() - b.radius()) * (a.radius() + b.radius()))
                    / (2 * d * a.radius()));
        kinks.add(a.x() + a.radius() * Math.cos(towards + spread));
      }
    }
    return kinks;
  }
}
