package telegraph.internal.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.quadtree.Quadtree;
import telegraph.internal.geometry.Arc;
import telegraph.internal.geometry.Shape;

/**
 * Closes the gaps along arcs. An edge that runs along one of a disc or of an earlier shape, its
 * host, is parted at the host's ends and laid on the host's circle.
 */
final class ArcSeams {
  /**
   * @param reach how far an edge of its shape may be from one that it joins
   */
  private record Host(Arc arc, double reach) {}

  /** An edge or a part of one, and the edge that it is to lie on. */
  private record Stretch(Arc arc, @Nullable Arc host, double reach) {
    Arc carrier() {
      return host == null ? arc : host;
    }
  }

  private final Quadtree hosts = new Quadtree();

  private ArcSeams() {}

  /** With its arcs in equal parts of about a quarter circle at most, whose ends fix them well. */
  static Shape inQuarters(Shape shape) {
    if (!(shape instanceof Shape.Polygon polygon && polygon.hasArcs())) {
      return shape;
    }
    List<List<Arc>> rings = new ArrayList<>();
    for (int ring = 0; ring < polygon.rings().size(); ring++) {
      List<Arc> parts = new ArrayList<>();
      for (Arc arc : polygon.edges(ring)) {
        int count = 1 + (int) (Math.abs(arc.turn()) / 1.6);
        for (int k = 0; k < count; k++) {
          parts.add(count == 1 ? arc : arc.part((double) k / count, (k + 1.0) / count));
        }
      }
      rings.add(parts);
    }
    return Shape.Polygon.of(rings);
  }

  /** Replaces the shapes that change, which are {@link #inQuarters}, and notes their moves. */
  static void close(List<Shape> shapes, double share, List<Move> moves) {
    List<Integer> order =
        IntStream.range(0, shapes.size())
            .filter(k -> !shapes.get(k).outlines().get(0).rings().isEmpty())
            .boxed()
            .sorted(Comparator.comparing(k -> shapes.get(k) instanceof Shape.Polygon))
            .toList();
    if (order.size() < 2
        || shapes.stream().noneMatch(s -> s instanceof Shape.Polygon p && p.hasArcs())) {
      return;
    }
    ArcSeams seams = new ArcSeams();
    for (int k : order) {
      double reach = reach(shapes.get(k).outlines().get(0), share);
      if (shapes.get(k) instanceof Shape.Polygon polygon && k != order.get(0)) {
        List<Move> own = new ArrayList<>();
        List<List<Arc>> rings = new ArrayList<>();
        for (int ring = 0; ring < polygon.rings().size(); ring++) {
          List<Stretch> stretches = new ArrayList<>();
          polygon.edges(ring).forEach(edge -> seams.part(edge, reach, stretches));
          rings.add(laid(stretches, k, own));
        }
        if (!own.isEmpty()) {
          shapes.set(k, Shape.Polygon.of(rings));
          moves.add(Collections.max(own, Comparator.comparing(Move::distance)));
        }
      }
      if (k != order.get(order.size() - 1)) {
        for (Arc edge : shapes.get(k).outlines().get(0).edges()) {
          seams.hosts.insert(surroundings(edge, 0), new Host(edge, reach));
        }
      }
    }
  }

  /** A share of its size, but so little that a thin shape cannot collapse. */
  private static double reach(Shape.Polygon polygon, double share) {
    double[] box = polygon.bounds().orElseThrow();
    DoubleSummaryStatistics areas =
        IntStream.range(0, polygon.rings().size())
            .mapToDouble(
                k -> polygon.edges(k).stream().mapToDouble(edge -> edge.area(box[0], box[2])).sum())
            .map(Math::abs)
            .summaryStatistics();
    // The other rings are holes in the largest, or else parts, which only add to the area.
    double holed = 2 * areas.getMax() - areas.getSum();
    double area = holed > 1e-12 * areas.getSum() ? holed : areas.getMax();
    double thickness = 2 * area / polygon.edges().stream().mapToDouble(Arc::length).sum();
    return Math.min(share * Math.max(box[1] - box[0], box[3] - box[2]), thickness / 4);
  }

  private static Envelope surroundings(Arc edge, double margin) {
    double[] box = edge.bounds();
    return new Envelope(box[0] - margin, box[1] + margin, box[2] - margin, box[3] + margin);
  }

  /** Adds the stretches of an edge. */
  private void part(Arc edge, double shapeReach, List<Stretch> stretches) {
    double reach = Math.min(shapeReach, edge.chord() / 4);
    TreeMap<Double, Stretch> hosted = new TreeMap<>();
    hosts.query(
        surroundings(edge, reach),
        item -> {
          Host host = (Host) item;
          double within = Math.min(reach, Math.min(host.reach(), host.arc().chord() / 4));
          shared(edge, host.arc(), within)
              .ifPresent(
                  ends ->
                      hosted.merge(
                          ends[0],
                          new Stretch(edge.part(ends[0], ends[1]), host.arc(), within),
                          BinaryOperator.maxBy(Comparator.comparing(own -> own.arc().chord()))));
        });
    double least = reach / edge.length();
    double reached = 0;
    for (Map.Entry<Double, Stretch> next : hosted.entrySet()) {
      Stretch stretch = next.getValue();
      double end = edge.share(stretch.arc().x1(), stretch.arc().y1());
      if (next.getKey() > reached + least) {
        stretches.add(new Stretch(edge.part(reached, next.getKey()), null, reach));
        reached = next.getKey();
      }
      if (end > reached + least) {
        end = end > 1 - least ? 1 : end;
        stretches.add(new Stretch(edge.part(reached, end), stretch.host(), stretch.reach()));
        reached = end;
      }
    }
    if (reached < 1) {
      stretches.add(new Stretch(reached == 0 ? edge : edge.part(reached, 1), null, reach));
    }
  }

  /** The shares of an edge between which it runs along a host, and does not merely touch it. */
  private static Optional<double[]> shared(Arc edge, Arc host, double reach) {
    double start = edge.share(host.x0(), host.y0());
    double end = edge.share(host.x1(), host.y1());
    double from = Math.max(0, Math.min(start, end));
    double to = Math.min(1, Math.max(start, end));
    double longer = Math.max(edge.chord(), host.chord());
    double unlike = Math.abs(edge.curvature() - Math.signum(end - start) * host.curvature());
    boolean runs =
        (edge.bulge() != 0 || host.bulge() != 0)
            && (to - from) * edge.length() > 2 * reach
            && (unlike * longer * longer <= 16 * reach
                || unlike <= 0.01 * Math.abs(host.curvature()))
            && DoubleStream.of(from, (from + to) / 2, to)
                .mapToObj(edge::at)
                .allMatch(point -> host.distance(point[0], point[1]) <= reach);
    return runs ? Optional.of(new double[] {from, to}) : Optional.empty();
  }

  /** A ring with its stretches on their hosts. Notes the moves that exceed round-off. */
  private static List<Arc> laid(List<Stretch> ring, int shape, List<Move> moves) {
    List<double[]> corners = new ArrayList<>();
    for (int k = 0; k < ring.size(); k++) {
      corners.add(corner(ring.get((k + ring.size() - 1) % ring.size()), ring.get(k)));
    }
    List<Arc> edges = new ArrayList<>();
    for (int k = 0; k < ring.size(); k++) {
      double[] a = corners.get(k);
      double[] b = corners.get((k + 1) % ring.size());
      Arc old = ring.get(k).arc();
      Arc host = ring.get(k).host();
      double bulge =
          host == null
              ? old.bulge()
              : Math.tan((host.share(b[0], b[1]) - host.share(a[0], a[1])) * host.turn() / 4);
      Arc edge = new Arc(a[0], a[1], b[0], b[1], bulge);
      edges.add(edge);
      for (int half = 0; half <= 2 && host != null; half++) {
        double[] point = edge.at(half / 2.0);
        double moved = Math.abs(old.level(point[0], point[1]));
        if (moved > old.roundOff()) {
          moves.add(new Move(shape, moved, point[0], point[1]));
        }
      }
    }
    return edges;
  }

  /**
   * Where two stretches are to meet: at the end of a host, or else where their circles or lines
   * cross, or else at the nearest point of a host.
   */
  private static double[] corner(Stretch before, Stretch after) {
    double[] old = after.arc().at(0);
    Stretch hosted = after.host() == null ? before : after;
    Arc host = hosted.host();
    if (host == null) {
      return old;
    }
    List<double[]> places = new ArrayList<>();
    for (Stretch stretch : List.of(before, after)) {
      if (stretch.host() != null) {
        places.addAll(List.of(stretch.carrier().at(0), stretch.carrier().at(1)));
      }
    }
    places.addAll(before.carrier().meetings(after.carrier(), 0, host.roundOff()));
    return places.stream()
        .filter(place -> Math.hypot(place[0] - old[0], place[1] - old[1]) <= 2 * hosted.reach())
        .findFirst()
        .orElseGet(() -> host.at(host.share(old[0], old[1])));
  }
}
