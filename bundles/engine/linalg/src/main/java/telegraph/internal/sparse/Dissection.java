package telegraph.internal.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An order of elimination by nested dissection (George, SIAM J. Numer. Anal. 10, 1973), for
 * vertices that lie in the cells of a grid. A straight line splits them, and those on one side that
 * are coupled across it form the separator. So a separator is as thick as the matrix needs, round
 * small pieces and across periodic sides too.
 */
final class Dissection {
  /** The normals of the lines that are tried. */
  private static final int[][] NORMALS = {{1, 1}, {1, -1}, {1, 0}, {0, 1}};

  /**
   * Where cells meet across faces alone, a diamond holds twice the cells of a square with as long a
   * border. So a slanted line wins even if its separator is a little longer.
   */
  private static final double SLANTED = 0.8;

  /** A part with no more unknowns is cheaper as one front. */
  private static final int LEAF_UNKNOWNS = 18;

  private final Graph graph;
  private final long[] x;
  private final long[] y;
  private final int leaf;
  private final int[] vertexAt;
  private final int[] placeOf;
  private final List<Separator> separators = new ArrayList<>();

  /**
   * The vertices with normal·(x, y), less its last bits, up to the level lie below; the separator
   * is taken from one side.
   */
  private record Line(int[] normal, int bits, long level, boolean fromBelow, double cost) {}

  Dissection(Graph graph, long[] x, long[] y, int block) {
    this.graph = graph;
    this.x = x;
    this.y = y;
    leaf = Math.max(1, LEAF_UNKNOWNS / block);
    vertexAt = IntStream.range(0, x.length).toArray();
    placeOf = vertexAt.clone();
    dissect(0, x.length);
  }

  Graph graph() {
    return graph;
  }

  int vertexAt(int place) {
    return vertexAt[place];
  }

  int placeOf(int vertex) {
    return placeOf[vertex];
  }

  /** Each after its parts. */
  List<Separator> separators() {
    return separators;
  }

  Separator root() {
    return separators.get(separators.size() - 1);
  }

  /** Orders the vertices at these places. All that they touch outside has its final place. */
  private Separator dissect(int from, int to) {
    Line best = new Line(NORMALS[0], 0, 0, true, Double.POSITIVE_INFINITY);
    for (int k = 0; k < NORMALS.length && to - from > leaf; k++) {
      best = better(best, NORMALS[k], from, to);
    }
    int own = from;
    List<Separator> parts = List.of();
    if (Double.isFinite(best.cost())) {
      int[] ends = split(best, from, to);
      parts = List.of(dissect(from, ends[0]), dissect(ends[0], ends[1]));
      own = ends[1];
    }
    Separator separator = new Separator(own, to, border(own, to, parts), parts);
    separators.add(separator);
    return separator;
  }

  /** Tries all lines of one normal, for the least ratio of the separator to its parts' product. */
  private Line better(Line known, int[] normal, int from, int to) {
    long lowest = Long.MAX_VALUE;
    long highest = Long.MIN_VALUE;
    for (int place = from; place < to; place++) {
      lowest = Math.min(lowest, level(normal, vertexAt[place]));
      highest = Math.max(highest, level(normal, vertexAt[place]));
    }
    // On a graded mesh the coordinates count the smallest cells, and far fewer lines are worth
    // trying.
    int bits = Long.SIZE - Long.numberOfLeadingZeros((highest - lowest) / (4L * (to - from) + 64));
    lowest >>= bits;
    highest >>= bits;
    // By how much each count changes from one level to the next.
    int[] below = new int[(int) (highest - lowest + 1)];
    int[] touchingBelow = new int[below.length];
    int[] touchingAbove = new int[below.length];
    for (int place = from; place < to; place++) {
      int vertex = vertexAt[place];
      int level = (int) ((level(normal, vertex) >> bits) - lowest);
      int least = level;
      int most = level;
      for (int k = graph.starts()[vertex]; k < graph.starts()[vertex + 1]; k++) {
        int other = graph.neighbours()[k];
        if (placeOf[other] < to) {
          int theirs = (int) ((level(normal, other) >> bits) - lowest);
          least = Math.min(least, theirs);
          most = Math.max(most, theirs);
        }
      }
      below[level]++;
      touchingBelow[level]++;
      touchingBelow[most]--;
      touchingAbove[least]++;
      touchingAbove[level]--;
    }
    Line best = known;
    double weight = normal[0] * normal[1] == 0 ? 1 : SLANTED;
    double first = 0;
    double lower = 0;
    double upper = 0;
    for (int level = 0; level < below.length - 1; level++) {
      first += below[level];
      lower += touchingBelow[level];
      upper += touchingAbove[level];
      double second = to - from - first;
      double fromBelow = (lower + 0.5) / ((first - lower) * second);
      double fromAbove = (upper + 0.5) / (first * (second - upper));
      double cost = weight * Math.min(fromBelow, fromAbove);
      if (cost < best.cost()) {
        best = new Line(normal, bits, level + lowest, fromBelow <= fromAbove, cost);
      }
    }
    return best;
  }

  /** Puts one part first, then the other, then the separator; returns where the parts end. */
  private int[] split(Line line, int from, int to) {
    int[] vertices = Arrays.copyOfRange(vertexAt, from, to);
    byte[] groups = new byte[vertices.length];
    int[] counts = new int[3];
    for (int k = 0; k < vertices.length; k++) {
      boolean below = isBelow(line, vertices[k]);
      boolean separates = below == line.fromBelow() && crosses(line, vertices[k], to);
      groups[k] = (byte) (separates ? 2 : below ? 0 : 1);
      counts[groups[k]]++;
    }
    int[] next = {from, from + counts[0], to - counts[2]};
    for (int k = 0; k < vertices.length; k++) {
      placeOf[vertices[k]] = next[groups[k]];
      vertexAt[next[groups[k]]++] = vertices[k];
    }
    return next;
  }

  private boolean crosses(Line line, int vertex, int to) {
    for (int k = graph.starts()[vertex]; k < graph.starts()[vertex + 1]; k++) {
      int other = graph.neighbours()[k];
      if (placeOf[other] < to && isBelow(line, other) != line.fromBelow()) {
        return true;
      }
    }
    return false;
  }

  private int[] border(int from, int to, List<Separator> parts) {
    int most = 0;
    for (Separator part : parts) {
      most += part.border().length;
    }
    for (int place = from; place < to; place++) {
      most += graph.starts()[vertexAt[place] + 1] - graph.starts()[vertexAt[place]];
    }
    int[] places = new int[most];
    int count = 0;
    for (Separator part : parts) {
      System.arraycopy(part.border(), 0, places, count, part.border().length);
      count += part.border().length;
    }
    for (int place = from; place < to; place++) {
      for (int k = graph.starts()[vertexAt[place]]; k < graph.starts()[vertexAt[place] + 1]; k++) {
        places[count++] = placeOf[graph.neighbours()[k]];
      }
    }
    Arrays.sort(places);
    count = 0;
    for (int place : places) {
      if (place >= to && (count == 0 || place != places[count - 1])) {
        places[count++] = place;
      }
    }
    return Arrays.copyOf(places, count);
  }

  private boolean isBelow(Line line, int vertex) {
    return level(line.normal(), vertex) >> line.bits() <= line.level();
  }

  private long level(int[] normal, int vertex) {
    return normal[0] * x[vertex] + normal[1] * y[vertex];
  }
}
