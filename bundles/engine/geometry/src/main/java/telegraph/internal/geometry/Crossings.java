package telegraph.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Finds where the rings of a polygon cross themselves or each other, also at a vertex. */
final class Crossings {
  /** The share of an edge at which a ring is looked at, before and after it meets another. */
  private static final double STEP = 1e-3;

  private record Link(Arc edge, int previous, int next) {}

  /** A ring on its way through a point, and where it is a little before and after that. */
  private record Passage(Arc in, Arc out, double[] before, double[] after) {
    /** About how far a point nearby lies to the left. */
    double side(double[] point) {
      double first = in.level(point[0], point[1]);
      double second = out.level(point[0], point[1]);
      return in.level(after[0], after[1]) > 0 ? Math.min(first, second) : Math.max(first, second);
    }

    boolean parts(Passage other, double near) {
      double from = side(other.before);
      double to = side(other.after);
      return Math.min(from, to) < -near && Math.max(from, to) > near;
    }
  }

  private final List<Link> links = new ArrayList<>();
  private final HPRtree index = new HPRtree();
  private final double near;

  Crossings(List<List<Arc>> rings) {
    double roundOff = 0;
    for (List<Arc> ring : rings) {
      List<Arc> edges = new ArrayList<>();
      ring.forEach(edge -> edges.addAll(edge.quadrants()));
      edges.removeIf(edge -> !(edge.chord() > 4 * edge.roundOff()));
      int first = links.size();
      int count = edges.size();
      for (int k = 0; k < count; k++) {
        links.add(new Link(edges.get(k), first + (k + count - 1) % count, first + (k + 1) % count));
        roundOff = Math.max(roundOff, edges.get(k).roundOff());
      }
    }
    near = 8 * roundOff;
    for (int k = 0; k < links.size(); k++) {
      index.insert(surroundings(k), k);
    }
  }

  Optional<double[]> first() {
    List<double[]> found = new ArrayList<>();
    for (int k = 0; k < links.size() && found.isEmpty(); k++) {
      int one = k;
      index.query(
          surroundings(one),
          other -> {
            if ((Integer) other > one) {
              compare(one, (Integer) other, found);
            }
          });
    }
    return found.stream().findFirst();
  }

  private Envelope surroundings(int link) {
    Arc edge = links.get(link).edge();
    Envelope box = new Envelope(edge.x0(), edge.x1(), edge.y0(), edge.y1());
    box.expandBy(near);
    return box;
  }

  private void compare(int one, int other, List<double[]> found) {
    Arc a = links.get(one).edge();
    Arc b = links.get(other).edge();
    List<double[]> points = new ArrayList<>(a.meetings(b, near, near));
    if (links.get(one).previous() != other) {
      points.add(a.at(0));
    }
    if (links.get(one).next() != other) {
      points.add(b.at(0));
    }
    for (double[] point : points) {
      if (a.distance(point[0], point[1]) <= near && b.distance(point[0], point[1]) <= near) {
        double step = STEP * Math.min(a.chord(), b.chord());
        Passage first = passage(links.get(one), point, step);
        Passage second = passage(links.get(other), point, step);
        if (first.parts(second, near) && second.parts(first, near)) {
          found.add(point);
        }
      }
    }
  }

  private Passage passage(Link link, double[] point, double step) {
    Arc edge = link.edge();
    double share = edge.share(point[0], point[1]);
    double slack = 2 * near / edge.chord();
    Arc in = share <= slack ? links.get(link.previous()).edge() : edge;
    Arc out = share >= 1 - slack ? links.get(link.next()).edge() : edge;
    return new Passage(
        in,
        out,
        in.at(Math.max(0, in.share(point[0], point[1]) - step / in.chord())),
        out.at(Math.min(1, out.share(point[0], point[1]) + step / out.chord())));
  }
}
