package telegraph.internal.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;

/** The areas of painted regions by another method: chords, integrated by the tanh-sinh rule. */
final class Scanlines {
  private final Grid box;
  private final List<Region> regions;
  private final List<double[]> segments = new ArrayList<>();
  private final List<Shape.Disc> discs = new ArrayList<>();

  Scanlines(Grid box, List<Region> regions) {
    this.box = box;
    this.regions = regions;
    add(Shape.box(box.left(), box.right(), box.bottom(), box.top()));
    regions.forEach(region -> add(region.shape()));
  }

  private void add(Shape shape) {
    if (shape instanceof Shape.Outside outside) {
      add(outside.shape());
    } else if (shape instanceof Shape.Disc disc) {
      discs.add(disc);
    } else {
      segments.addAll(edges((Shape.Polygon) shape));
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
      for (double[] e : edges(polygon)) {
        if (e[0] <= x != e[2] <= x) {
          heights.add(e[1] + (x - e[0]) / (e[2] - e[0]) * (e[3] - e[1]));
        }
      }
    }
    return heights;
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
