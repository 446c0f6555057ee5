package telegraph.internal.plot;

import java.awt.geom.Line2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Work on lines in the plane, each given as x₁, y₁, x₂, y₂, … A box is x₀, x₁, y₀, y₁. */
public final class Strokes {
  /** Ends meet if they agree to one of so many parts of the box. */
  private static final double PARTS = 1e7;

  /** No picture shows a bend of less than this share of its box. */
  private static final double UNSEEN = 2e-4;

  private Strokes() {}

  /**
   * Joins those of which one starts where another ends, and leaves out segments that are mere
   * points.
   */
  public static List<double[]> joined(List<double[]> strokes, double[] box) {
    Map<Long, Deque<double[]>> byStart = new LinkedHashMap<>();
    Set<Long> ends = new HashSet<>();
    for (double[] stroke : strokes) {
      long start = key(stroke, 0, box);
      long end = key(stroke, stroke.length - 2, box);
      if (start != end || stroke.length > 4) {
        byStart.computeIfAbsent(start, first -> new ArrayDeque<>(1)).add(stroke);
        ends.add(end);
      }
    }
    List<double[]> chains = new ArrayList<>();
    // Open chains come first, so that none is entered in its middle.
    for (boolean loops : List.of(false, true)) {
      byStart.forEach(
          (start, waiting) -> {
            while (!waiting.isEmpty() && (loops || !ends.contains(start))) {
              DoubleStream.Builder chain =
                  DoubleStream.builder().add(waiting.element()[0]).add(waiting.element()[1]);
              for (Deque<double[]> next = waiting; next != null && !next.isEmpty(); ) {
                double[] stroke = next.remove();
                Arrays.stream(stroke, 2, stroke.length).forEach(chain);
                next = byStart.get(key(stroke, stroke.length - 2, box));
              }
              chains.add(chain.build().toArray());
            }
          });
    }
    return chains;
  }

  private static long key(double[] stroke, int at, double[] box) {
    return Math.round((stroke[at] - box[0]) / (box[1] - box[0]) * PARTS) * 1_000_000_007L
        + Math.round((stroke[at + 1] - box[2]) / (box[3] - box[2]) * PARTS);
  }

  /** The parts of a stroke that lie in a box, or on its sides. */
  public static List<double[]> clipped(double[] stroke, double[] box) {
    List<double[]> parts = new ArrayList<>();
    for (int k = 0; k + 2 < stroke.length; k += 2) {
      double from = 0;
      double to = 1;
      for (int axis = 0; axis < 2; axis++) {
        double slack = 1e-9 * (box[2 * axis + 1] - box[2 * axis]);
        double step = stroke[k + 2 + axis] - stroke[k + axis];
        double low = (box[2 * axis] - slack - stroke[k + axis]) / step;
        double high = (box[2 * axis + 1] + slack - stroke[k + axis]) / step;
        from = Math.max(from, Math.min(low, high));
        to = Math.min(to, Math.max(low, high));
      }
      if (from < to) {
        double dx = stroke[k + 2] - stroke[k];
        double dy = stroke[k + 3] - stroke[k + 1];
        parts.add(
            new double[] {
              stroke[k] + from * dx,
              stroke[k + 1] + from * dy,
              stroke[k] + to * dx,
              stroke[k + 1] + to * dy
            });
      }
    }
    return parts.size() < 2 ? parts : joined(parts, box);
  }

  /**
   * Without the points that a picture of the box would not miss, by Douglas and Peucker's method.
   */
  public static double[] thinned(double[] stroke, double[] box) {
    BitSet kept = new BitSet();
    kept.set(0);
    kept.set(stroke.length - 2);
    double width = box[1] - box[0];
    double height = box[3] - box[2];
    for (int from = 0; from < stroke.length - 2; ) {
      int to = kept.nextSetBit(from + 1);
      int farthest = -1;
      double most = UNSEEN;
      for (int k = from + 2; k < to; k += 2) {
        double distance =
            Line2D.ptSegDist(
                0,
                0,
                (stroke[to] - stroke[from]) / width,
                (stroke[to + 1] - stroke[from + 1]) / height,
                (stroke[k] - stroke[from]) / width,
                (stroke[k + 1] - stroke[from + 1]) / height);
        farthest = distance > most ? k : farthest;
        most = Math.max(most, distance);
      }
      if (farthest < 0) {
        from = to;
      } else {
        kept.set(farthest);
      }
    }
    return kept.stream().flatMap(k -> IntStream.of(k, k + 1)).mapToDouble(k -> stroke[k]).toArray();
  }
}
