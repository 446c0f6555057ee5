package telegraph.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import telegraph.api.InputException;
import telegraph.internal.geometry.Arc;
import telegraph.internal.text.Numbers;

/** Joins loose lines and arcs end to end, in any order and direction, into closed traces. */
final class Joints {
  /** Ends that miss each other by this share of the drawing's size are the same point. */
  private static final double SAME = 1e-10;

  /** A gap of a larger share is closed with a warning, if at all. */
  private static final double UNSEEN = 1e-6;

  /** A line is not alone if another ends within this share of its length. */
  private static final double NEARBY = 0.01;

  /** An edge between two nodes. */
  private record Link(Entity entity, int from, int to, double bulge) {}

  /** What two links have in common if they are the same edge. */
  private record Course(int low, int high, long bulge) {
    static Course of(Link link) {
      long bulge = Math.round(link.bulge * 1e6);
      return link.from < link.to
          ? new Course(link.from, link.to, bulge)
          : new Course(link.to, link.from, -bulge);
    }
  }

  private final Notes notes;
  private final Nodes nodes;
  private List<Link> links = new ArrayList<>();

  private Joints(List<Trace> loose, double size, Notes notes) {
    this.notes = notes;
    int count = loose.stream().mapToInt(trace -> trace.edges().size()).sum();
    double roundOff =
        loose.stream().mapToDouble(trace -> trace.edges().get(0).roundOff()).max().orElse(0);
    nodes = new Nodes(3 * count, SAME * size + roundOff);
    for (Trace trace : loose) {
      for (Arc edge : trace.edges()) {
        // The ends of a nearly full circle would be taken for one point.
        for (Arc part :
            Math.abs(edge.bulge()) > 1
                ? List.of(edge.part(0, 0.5), edge.part(0.5, 1))
                : List.of(edge)) {
          int from = nodes.at(part.x0(), part.y0());
          links.add(new Link(trace.entity(), from, nodes.at(part.x1(), part.y1()), part.bulge()));
        }
      }
    }
    links.removeIf(link -> link.from == link.to);
  }

  /**
   * @param gap the share of the size by which two free ends may miss each other
   */
  static List<Trace> loops(List<Trace> loose, double size, double gap, Notes notes) {
    Joints joints = new Joints(loose, size, notes);
    joints.dropRepeats();
    joints.closeGaps(Math.max(gap, UNSEEN) * size, UNSEEN * size);
    joints.dropLoneLines();
    joints.requireClosed();
    return joints.walk();
  }

  /** An edge that is drawn twice is a slip, or else the border of two outlines and so no edge. */
  private void dropRepeats() {
    int[] degrees = degrees(links);
    Map<Course, Integer> counts = new HashMap<>();
    List<Link> once = new ArrayList<>();
    List<Link> repeats = new ArrayList<>();
    for (Link link : links) {
      boolean again = counts.merge(Course.of(link), 1, Integer::sum) > 1;
      (again ? repeats : once).add(link);
    }
    if (odd(degrees).length < odd(degrees(once)).length) {
      once.removeIf(link -> counts.getOrDefault(Course.of(link), 1) % 2 == 0);
    } else {
      repeats.forEach(link -> notes.add(link.entity, Notes.TWICE));
    }
    links = once;
  }

  private void closeGaps(double reach, double unseen) {
    int[] free = odd(degrees(links));
    Nodes near = new Nodes(free.length, reach);
    int[] target = IntStream.range(0, nodes.count()).toArray();
    for (int node : free) {
      int first = near.at(nodes.x[node], nodes.y[node]);
      target[node] = nodes.at(near.x[first], near.y[first]);
    }
    for (Link link : links) {
      if (Math.max(distance(link.from, target[link.from]), distance(link.to, target[link.to]))
          > 2 * unseen) {
        notes.add(link.entity, "snap closed a gap at its end");
      }
    }
    links.replaceAll(link -> new Link(link.entity, target[link.from], target[link.to], link.bulge));
    links.removeIf(link -> link.from == link.to);
  }

  /** A centre line or a leader bounds nothing. */
  private void dropLoneLines() {
    int[] degrees = degrees(links);
    HPRtree ends = new HPRtree();
    for (int node : odd(degrees)) {
      ends.insert(around(node, 0), node);
    }
    links.removeIf(
        link -> {
          double near = NEARBY * distance(link.from, link.to);
          boolean alone =
              link.bulge == 0
                  && Math.min(degrees[link.from], degrees[link.to]) == 1
                  && degrees[link.from] * degrees[link.to] % 2 == 1
                  && ends.query(around(link.from, near)).size() == 1
                  && ends.query(around(link.to, near)).size() == 1;
          if (alone) {
            notes.add(link.entity, "passed over, as a straight line that is part of no outline");
          }
          return alone;
        });
  }

  private void requireClosed() {
    int[] degrees = degrees(links);
    int[] odd = odd(degrees);
    if (odd.length == 0) {
      return;
    }
    int node = Arrays.stream(odd).filter(it -> degrees[it] == 1).findFirst().orElse(odd[0]);
    int other =
        Arrays.stream(odd)
            .filter(it -> it != node)
            .boxed()
            .min(Comparator.comparingDouble(it -> distance(node, it)))
            .orElseThrow();
    throw refusal(
        node,
        degrees[node] > 1
            ? "%s lines meet at %s, so the outline is ambiguous; draw each part as a closed outline"
                .formatted(degrees[node], place(node))
            : "the outline does not close: there is a gap of %s from %s to %s"
                .formatted(Numbers.brief(distance(node, other)), place(node), place(other)));
  }

  private InputException refusal(int node, String cause) {
    return links.stream()
        .filter(link -> link.from == node || link.to == node)
        .findFirst()
        .orElseThrow()
        .entity
        .refusal(cause);
  }

  /** Every node has an even number of links, so a walk can only end where it began. */
  private List<Trace> walk() {
    int[] firstEnd = new int[nodes.count()];
    int[] nextEnd = new int[2 * links.size()];
    Arrays.fill(firstEnd, -1);
    for (int end = 0; end < nextEnd.length; end++) {
      nextEnd[end] = firstEnd[node(end)];
      firstEnd[node(end)] = end;
    }
    boolean[] used = new boolean[links.size()];
    List<Trace> loops = new ArrayList<>();
    for (int start = 0; start < used.length; start++) {
      List<Arc> edges = new ArrayList<>();
      for (int end = 2 * start; end >= 0 && !used[end / 2]; ) {
        used[end / 2] = true;
        int from = node(end);
        int to = node(end ^ 1);
        double bulge = links.get(end / 2).bulge * (end % 2 == 0 ? 1 : -1);
        edges.add(new Arc(nodes.x[from], nodes.y[from], nodes.x[to], nodes.y[to], bulge + 0.0));
        while (firstEnd[to] >= 0 && used[firstEnd[to] / 2]) {
          firstEnd[to] = nextEnd[firstEnd[to]];
        }
        end = firstEnd[to];
      }
      if (!edges.isEmpty()) {
        loops.add(new Trace(links.get(start).entity, edges));
      }
    }
    return loops;
  }

  /** Link k has the ends 2k and 2k + 1. */
  private int node(int end) {
    return end % 2 == 0 ? links.get(end / 2).from : links.get(end / 2).to;
  }

  private int[] degrees(List<Link> some) {
    int[] degrees = new int[nodes.count()];
    for (Link link : some) {
      degrees[link.from]++;
      degrees[link.to]++;
    }
    return degrees;
  }

  private static int[] odd(int[] degrees) {
    return IntStream.range(0, degrees.length).filter(node -> degrees[node] % 2 == 1).toArray();
  }

  private double distance(int a, int b) {
    return a == b ? 0 : Math.hypot(nodes.x[a] - nodes.x[b], nodes.y[a] - nodes.y[b]);
  }

  private Envelope around(int node, double reach) {
    return new Envelope(
        nodes.x[node] - reach, nodes.x[node] + reach, nodes.y[node] - reach, nodes.y[node] + reach);
  }

  private String place(int node) {
    return Entity.place(nodes.x[node], nodes.y[node]);
  }
}
