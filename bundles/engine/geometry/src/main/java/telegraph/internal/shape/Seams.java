package telegraph.internal.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import telegraph.internal.geometry.Arc;
import telegraph.internal.geometry.Shape;
import telegraph.internal.shape.Outlines.Outline;
import telegraph.internal.shape.Outlines.Run;

/**
 * Closes the gaps between edges that run along each other. A run ends at a vertex of one edge.
 * Either the other has a vertex there too, and they become one; or the vertex becomes a guest of
 * the other edge, which then passes through it. So both have the same vertices along the run.
 */
final class Seams {
  private final Outlines edges;

  /** For each vertex, an earlier one that it has become, or itself. */
  private final int[] joined;

  private final Map<Integer, Set<Integer>> guests = new HashMap<>();

  /** For each edge, the widest gap that can close without crushing a thin shape beside it. */
  private final double[] widest;

  /** Of each edge. Arcs only follow their ends here, and are left to {@link ArcSeams}. */
  private final double[] bulges;

  private boolean open;

  Seams(Outlines edges, List<Shape> shapes) {
    this.edges = edges;
    joined = new int[edges.x.length];
    widest = new double[joined.length];
    bulges = new double[joined.length];
    for (Outline outline : edges.outlines.subList(1, edges.outlines.size())) {
      int edge = outline.first();
      for (Arc arc : ((Shape.Polygon) shapes.get(outline.shape())).edges()) {
        bulges[edge++] = arc.bulge();
      }
    }
  }

  /** Replaces the shapes that change, and notes the largest move of each. */
  void close(List<Shape> shapes, List<Move> moves) {
    if (edges.outlines.size() == 1) {
      return;
    }
    Arrays.fill(widest, Double.POSITIVE_INFINITY);
    findStraightRuns(this::survey);
    if (!open) {
      return;
    }
    Arrays.setAll(joined, vertex -> vertex);
    findStraightRuns(this::join);
    double[] oldX = edges.x.clone();
    double[] oldY = edges.y.clone();
    moveVertices();
    for (Outline outline : edges.outlines.subList(1, edges.outlines.size())) {
      Move largest = new Move(outline.shape(), 0, 0, 0);
      List<List<Arc>> rings = new ArrayList<>();
      List<Arc> ring = new ArrayList<>();
      for (int edge = outline.first(); edge < outline.end(); edge++) {
        double shift = Math.hypot(edges.x[edge] - oldX[edge], edges.y[edge] - oldY[edge]);
        largest = larger(largest, shift, edge);
        int from = edge;
        for (int guest : detour(edge)) {
          largest = larger(largest, Math.abs(edges.across(edge, guest)), guest);
          extend(ring, from, guest, 0);
          from = guest;
        }
        extend(ring, from, edges.next[edge], bulges[edge]);
        if (edges.next[edge] <= edge) {
          rings.add(List.copyOf(ring));
          ring.clear();
        }
      }
      if (largest.distance() > 0) {
        rings.removeIf(left -> left.size() < 3 && left.stream().allMatch(arc -> arc.bulge() == 0));
        shapes.set(outline.shape(), Shape.Polygon.of(rings));
        moves.add(largest);
      }
    }
  }

  private void findStraightRuns(Consumer<Run> listener) {
    edges.findRuns(
        run -> {
          if (bulges[run.a()] == 0 && bulges[run.b()] == 0) {
            listener.accept(run);
          }
        });
  }

  private void survey(Run run) {
    open |= run.gap() > noise(run.a());
    if (edges.owner[run.a()].thin() || edges.owner[run.b()].thin()) {
      widest[run.a()] = Math.min(widest[run.a()], run.reach());
      widest[run.b()] = Math.min(widest[run.b()], run.reach());
    }
  }

  private void join(Run run) {
    double reach = Math.min(run.reach(), Math.min(widest[run.a()], widest[run.b()]));
    if (run.gap() <= reach) {
      attach(run.a(), run.b(), reach);
      attach(run.a(), edges.next[run.b()], reach);
      attach(run.b(), run.a(), reach);
      attach(run.b(), edges.next[run.a()], reach);
    }
  }

  private void attach(int edge, int vertex, double reach) {
    double fromStart = edges.along(edge, vertex);
    double toEnd = edges.length(edge) - fromStart;
    if (Math.min(Math.abs(fromStart), Math.abs(toEnd)) <= reach) {
      int one = leader(vertex);
      int other = leader(fromStart < toEnd ? edge : edges.next[edge]);
      joined[Math.max(one, other)] = Math.min(one, other);
    } else if (fromStart > 0 && toEnd > 0) {
      guests.computeIfAbsent(edge, none -> new TreeSet<>()).add(vertex);
    }
  }

  private int leader(int vertex) {
    int at = vertex;
    while (joined[at] != at) {
      joined[at] = joined[joined[at]];
      at = joined[at];
    }
    return at;
  }

  /**
   * Each goes to its leader, and a leader onto the first edge of an earlier shape that hosts it.
   */
  private void moveVertices() {
    int[] host = new int[joined.length];
    Arrays.fill(host, joined.length);
    guests.forEach(
        (edge, vertices) ->
            vertices.forEach(v -> host[leader(v)] = Math.min(host[leader(v)], edge)));
    double[] x = edges.x;
    double[] y = edges.y;
    for (int vertex = 0; vertex < joined.length; vertex++) {
      x[vertex] = x[leader(vertex)];
      y[vertex] = y[leader(vertex)];
      int edge = host[vertex];
      if (edge < edges.owner[vertex].first()) {
        double off = edges.across(edge, vertex);
        if (Math.abs(off) > noise(edge)) {
          double dx = x[edges.next[edge]] - x[edge];
          double dy = y[edges.next[edge]] - y[edge];
          x[vertex] = dx == 0 ? x[edge] : x[vertex] + off * dy / edges.length(edge);
          y[vertex] = dy == 0 ? y[edge] : y[vertex] - off * dx / edges.length(edge);
        }
      }
    }
  }

  /** The guests of an edge in their order, or none if it passes through all of them as it is. */
  private List<Integer> detour(int edge) {
    List<Integer> between =
        guests.getOrDefault(edge, Set.of()).stream()
            .filter(v -> edges.along(edge, v) > 0 && edges.along(edge, v) < edges.length(edge))
            .sorted(Comparator.comparingDouble(v -> edges.along(edge, v)))
            .toList();
    return between.stream().anyMatch(v -> Math.abs(edges.across(edge, v)) > noise(edge))
        ? between
        : List.of();
  }

  /** Adds an edge, unless its ends have become one. */
  private void extend(List<Arc> ring, int from, int to, double bulge) {
    if (edges.x[from] != edges.x[to] || edges.y[from] != edges.y[to]) {
      ring.add(new Arc(edges.x[from], edges.y[from], edges.x[to], edges.y[to], bulge));
    }
  }

  private Move larger(Move move, double distance, int vertex) {
    return distance > move.distance()
        ? new Move(move.shape(), distance, edges.x[vertex], edges.y[vertex])
        : move;
  }

  /** The round-off in a distance from an edge. */
  private double noise(int edge) {
    return 2 * Math.ulp(Math.abs(edges.x[edge]) + Math.abs(edges.y[edge]) + edges.length(edge));
  }
}
