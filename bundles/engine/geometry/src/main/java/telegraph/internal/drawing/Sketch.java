package telegraph.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import telegraph.api.InputException;
import telegraph.internal.geometry.Arc;
import telegraph.internal.geometry.Shape;

/**
 * Collects what a reader draws, and makes a shape of it: nested loops are solid and hole in turn.
 */
final class Sketch {
  final Notes notes = new Notes();
  private final String what;
  private final List<Trace> loops = new ArrayList<>();
  private final List<Trace> loose = new ArrayList<>();
  private int edges;

  /** Loops without their repeats, and a place where they cross or overlap. */
  private record Figure(List<Trace> loops, Optional<double[]> fault) {}

  /** The name starts a refusal of the whole. */
  Sketch(String what) {
    this.what = what;
  }

  /** Takes what a pen drew since it was last lifted, and gives that. */
  Trace add(Pen pen, boolean closed) {
    Trace trace = pen.lift();
    edges += trace.edges().size();
    if (edges > Drawing.MOST_VERTICES) {
      throw pen.entity.refusal("past the limit of " + Drawing.MOST_VERTICES + " vertices");
    } else if (!trace.edges().isEmpty()) {
      if (pen.hasFitted()) {
        notes.add(pen.entity, "its curves become arcs and segments, within 1e-6 of their size");
      }
      (closed ? loops : loose).add(trace);
    }
    return trace;
  }

  /**
   * @param gap the share of the size by which loose ends may miss each other
   * @param painted whether entities may overlap, as they do when one is painted over another
   */
  Shape shape(double gap, boolean painted) {
    List<Trace> closed = new ArrayList<>(loops);
    if (!loose.isEmpty()) {
      closed.addAll(
          Joints.loops(loose, Math.max(Trace.size(loose), Trace.size(loops)), gap, notes));
    }
    List<Trace> simple = new ArrayList<>();
    closed.forEach(loop -> split(loop, simple));
    Figure whole = figure(simple);
    List<Shape> parts = new ArrayList<>();
    if (painted && whole.fault.isPresent()) {
      Map<Entity, List<Trace>> byEntity = new LinkedHashMap<>();
      simple.forEach(
          loop -> byEntity.computeIfAbsent(loop.entity(), key -> new ArrayList<>()).add(loop));
      byEntity.values().forEach(own -> polygon(figure(own)).ifPresent(parts::add));
      double[] place = whole.fault.get();
      notes.add(
          nearest(simple, place),
          "it overlaps another element at %s, so all are united, and none makes a hole in another"
              .formatted(Entity.place(place[0], place[1])));
    } else {
      polygon(whole).ifPresent(parts::add);
    }
    if (parts.isEmpty()) {
      throw new InputException(what + ": holds no closed outline with an area" + notes.first());
    }
    notes.warn();
    return parts.size() == 1 ? parts.get(0) : new Shape.Union(List.copyOf(parts));
  }

  /** Parts a loop wherever it comes back to a vertex, which drops an edge that is doubled. */
  private static void split(Trace loop, List<Trace> simple) {
    List<Arc> edges = withoutLastSliver(loop.edges());
    Nodes vertices = new Nodes(edges.size(), 0);
    int[] numbers = edges.stream().mapToInt(edge -> vertices.at(edge.x0(), edge.y0())).toArray();
    int[] position = new int[vertices.count()];
    Arrays.fill(position, -1);
    int[] path = new int[edges.size()];
    for (int k = 0, length = 0; k < edges.size(); k++) {
      position[numbers[k]] = length;
      path[length++] = k;
      int back = position[numbers[(k + 1) % numbers.length]];
      if (back >= 0) {
        List<Arc> ring = Arrays.stream(path, back, length).mapToObj(edges::get).toList();
        Arrays.stream(path, back, length).forEach(edge -> position[numbers[edge]] = -1);
        length = back;
        if (ring.size() > 2 || ring.size() == 2 && ring.get(0).bulge() != -ring.get(1).bulge()) {
          simple.add(new Trace(loop.entity(), ring));
        }
      }
    }
  }

  /** A last vertex that was computed, as at an angle of 2π, misses the first by round-off. */
  private static List<Arc> withoutLastSliver(List<Arc> edges) {
    int last = edges.size() - 1;
    return last > 1 && edges.get(last).length() < 1e-9 * edges.get(last - 1).length()
        ? edges.subList(0, last)
        : edges;
  }

  private Figure figure(List<Trace> all) {
    Nesting nesting = new Nesting(all);
    List<Trace> distinct = new ArrayList<>();
    for (int k = 0; k < all.size(); k++) {
      if (nesting.isRepeat(k)) {
        notes.add(all.get(k).entity(), Notes.TWICE);
      } else {
        distinct.add(all.get(k));
      }
    }
    return new Figure(distinct, of(distinct).crossing().or(nesting::overlap));
  }

  private Optional<Shape> polygon(Figure figure) {
    if (figure.fault.isPresent()) {
      double[] place = figure.fault.get();
      throw nearest(figure.loops, place)
          .refusal(
              "the outline crosses itself%s at %s"
                  .formatted(
                      figure.loops.size() > 1 ? " or overlaps another" : "",
                      Entity.place(place[0], place[1])));
    }
    List<Trace> solid =
        figure.loops.stream()
            .filter(loop -> Math.abs(loop.area()) > loop.length() * loop.edges().get(0).roundOff())
            .toList();
    return solid.isEmpty() ? Optional.empty() : Optional.of(of(solid));
  }

  private static Shape.Polygon of(List<Trace> loops) {
    return Shape.Polygon.of(loops.stream().map(Trace::edges).toList());
  }

  /** The entity with the edge that is nearest to a place, also if that was joined to others. */
  private Entity nearest(List<Trace> among, double[] place) {
    List<Trace> all = new ArrayList<>(loose);
    all.addAll(among);
    double[] distances =
        all.stream()
            .mapToDouble(
                trace ->
                    trace.edges().stream()
                        .flatMap(edge -> edge.quadrants().stream())
                        .mapToDouble(edge -> edge.distance(place[0], place[1]))
                        .min()
                        .orElseThrow())
            .toArray();
    return all.get(
            IntStream.range(0, all.size())
                .boxed()
                .min(Comparator.comparingDouble(k -> distances[k]))
                .orElseThrow())
        .entity();
  }
}
