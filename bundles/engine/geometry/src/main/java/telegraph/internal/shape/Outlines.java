package telegraph.internal.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import telegraph.internal.geometry.Shape;

/**
 * The straight edges of a box and of some shapes, and which of them run along each other. Vertices
 * are numbered through, the box's first, and an edge has the number of the vertex that it leaves.
 */
final class Outlines {
  static final int BOX_VERTICES = 4;

  /**
   * The closed rings of one shape.
   *
   * @param shape its number, or −1 for the box
   * @param reach how far its edges may be from those that they join
   * @param thin whether the reach was shortened so that the shape cannot collapse
   */
  record Outline(int shape, int first, int end, double reach, boolean thin) {}

  /** Two edges that run along each other, at most a gap apart. The gap is within the reach. */
  record Run(int a, int b, double gap, double reach) {}

  final double[] x;
  final double[] y;
  final int[] next;
  final Outline[] owner;
  final List<Outline> outlines = new ArrayList<>();

  Outlines(List<Shape> shapes, double[] box, double share) {
    int count = BOX_VERTICES;
    for (Shape shape : shapes) {
      for (double[] ring : rings(shape)) {
        count += ring.length / 2;
      }
    }
    x = new double[count];
    y = new double[count];
    next = new int[count];
    owner = new Outline[count];
    int first = add(-1, Shape.box(box[0], box[1], box[2], box[3]), 0, share);
    for (int k = 0; k < shapes.size(); k++) {
      first = rings(shapes.get(k)).isEmpty() ? first : add(k, shapes.get(k), first, share);
    }
  }

  private static List<double[]> rings(Shape shape) {
    return shape instanceof Shape.Polygon polygon ? polygon.rings() : List.of();
  }

  private int add(int number, Shape shape, int first, double share) {
    int end = first;
    double largestArea = 0;
    double allAreas = 0;
    double perimeter = 0;
    for (double[] ring : rings(shape)) {
      int start = end;
      for (int k = 0; k < ring.length; k += 2, end++) {
        x[end] = ring[k];
        y[end] = ring[k + 1];
        next[end] = k + 2 < ring.length ? end + 1 : start;
      }
      double area = 0;
      for (int edge = start; edge < end; edge++) {
        perimeter += length(edge);
        area += across(edge, start) * length(edge) / 2;
      }
      largestArea = Math.max(largestArea, Math.abs(area));
      allAreas += Math.abs(area);
    }
    // The other rings are holes in the largest, or else parts, which only add to the area.
    double holed = 2 * largestArea - allAreas;
    double thickness = 2 * (holed > 1e-12 * allAreas ? holed : largestArea) / perimeter;
    double[] bounds = shape.bounds().orElseThrow();
    double reach = share * Math.max(bounds[1] - bounds[0], bounds[3] - bounds[2]);
    Outline outline =
        new Outline(number, first, end, Math.min(reach, thickness / 4), thickness / 4 < reach);
    outlines.add(outline);
    Arrays.fill(owner, first, end, outline);
    return end;
  }

  double length(int edge) {
    double dx = x[next[edge]] - x[edge];
    double dy = y[next[edge]] - y[edge];
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** How far a vertex lies along an edge, from its start. */
  double along(int edge, int vertex) {
    int to = next[edge];
    return ((x[to] - x[edge]) * (x[vertex] - x[edge]) + (y[to] - y[edge]) * (y[vertex] - y[edge]))
        / length(edge);
  }

  /** How far a vertex lies to the left of an edge. */
  double across(int edge, int vertex) {
    int to = next[edge];
    return ((x[to] - x[edge]) * (y[vertex] - y[edge]) - (y[to] - y[edge]) * (x[vertex] - x[edge]))
        / length(edge);
  }

  /** Finds the runs between different outlines. Edges along the box meet there, and only there. */
  void findRuns(Consumer<Run> listener) {
    boolean[] onBox = new boolean[x.length];
    for (int edge = BOX_VERTICES; edge < x.length; edge++) {
      for (int side = 0; side < BOX_VERTICES; side++) {
        onBox[edge] |= compare(side, edge, listener);
      }
    }
    if (outlines.size() > 2) {
      new Index().findRuns(onBox, listener);
    }
  }

  /** Tells of a run, if the two edges are close at both ends of the stretch that they share. */
  private boolean compare(int a, int b, Consumer<Run> listener) {
    double shorter = Math.min(length(a), length(b));
    double reach = Math.min(Math.min(owner[a].reach, owner[b].reach), shorter / 4);
    double start = along(a, b);
    double end = along(a, next[b]);
    double from = Math.max(0, Math.min(start, end));
    double to = Math.min(length(a), Math.max(start, end));
    if (!(to - from > 2 * reach)) {
      return false;
    }
    double offset = across(a, b);
    double slope = (across(a, next[b]) - offset) / (end - start);
    double gap =
        Math.max(
            Math.abs(offset + slope * (from - start)), Math.abs(offset + slope * (to - start)));
    if (gap <= reach) {
      listener.accept(new Run(a, b, gap, reach));
    }
    return gap <= reach;
  }

  /** A class of its own, so that a single shape does not load JTS. */
  private final class Index {
    /** The longest outline is only looked up, which spares comparing it with itself. */
    void findRuns(boolean[] onBox, Consumer<Run> listener) {
      Outline most = outlines.get(1);
      for (Outline outline : outlines.subList(1, outlines.size())) {
        most = outline.end - outline.first > most.end - most.first ? outline : most;
      }
      Outline longest = most;
      HPRtree tree = new HPRtree();
      for (int edge = BOX_VERTICES; edge < x.length; edge++) {
        if (!onBox[edge] && owner[edge] != longest) {
          tree.insert(surroundings(edge), edge);
        }
      }
      for (int edge = BOX_VERTICES; edge < x.length; edge++) {
        int b = edge;
        if (!onBox[b]) {
          tree.query(
              surroundings(b),
              item -> {
                int a = (Integer) item;
                if (a < owner[b].first || owner[b] == longest) {
                  compare(Math.min(a, b), Math.max(a, b), listener);
                }
              });
        }
      }
    }

    private Envelope surroundings(int edge) {
      Envelope envelope = new Envelope(x[edge], x[next[edge]], y[edge], y[next[edge]]);
      envelope.expandBy(Math.min(owner[edge].reach, length(edge) / 4));
      return envelope;
    }
  }
}
