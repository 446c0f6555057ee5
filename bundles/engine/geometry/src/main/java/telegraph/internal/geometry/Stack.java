package telegraph.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The trapezoids of a cell between two vertical lines, from the floor up. Each edge is both the
 * roof of one and the floor of the next, so whatever is rounded or dropped, they tile the cell.
 */
final class Stack {
  private final double left;
  private final double right;

  /** Region k lies between edges k and k + 1. */
  private final List<Integer> regions = new ArrayList<>(2);

  private final List<Edge> edges = new ArrayList<>(3);

  /** The curves between the regions, until {@link #close} makes edges of them. */
  private final List<Boundary> boundaries = new ArrayList<>(1);

  /** A curve, with its heights at the stack's left and right. */
  private record Boundary(Curve curve, double[] heights) {}

  Stack(double left, double right) {
    this.left = left;
    this.right = right;
  }

  void start(int region) {
    regions.add(region);
  }

  /** Adds the next curve up, and the region above it. */
  void add(Curve curve, int region, double tolerance) {
    if (region == regions.get(regions.size() - 1)) {
      return;
    }
    // A mark that stands for a curve's end takes the end's height: beside a vertical tangent,
    // 1e-16 in x would be 1e-8 in y.
    double[] heights = {
      curve.x0() >= left - tolerance ? curve.y0() : curve.y(left),
      curve.x1() <= right + tolerance ? curve.y1() : curve.y(right)
    };
    boundaries.add(new Boundary(curve, heights));
    regions.add(region);
  }

  /** Makes the edges of a cell's stacks, which are given from left to right. */
  static void close(List<Stack> stacks, double aspect, double tolerance) {
    for (Stack stack : stacks) {
      stack.orderHeights(0, stack.left, tolerance);
      stack.orderHeights(1, stack.right, tolerance);
    }
    for (int k = 0; k <= stacks.size(); k++) {
      mergeHeights(
          k > 0 ? stacks.get(k - 1).boundaries : List.of(),
          k < stacks.size() ? stacks.get(k).boundaries : List.of(),
          tolerance);
    }
    for (Stack stack : stacks) {
      stack.makeEdges(aspect);
      stack.dropThin(tolerance);
    }
  }

  /**
   * Makes the heights at one end rise within the cell. Where two curves cross within the tolerance
   * of that end, the steeper gives way, since a change of its height hardly moves it.
   */
  private void orderHeights(int end, double x, double tolerance) {
    double[] rise = new double[boundaries.size()];
    for (int k = 0; k < rise.length; k++) {
      Curve curve = boundaries.get(k).curve();
      rise[k] = Math.abs(curve.y(x + 2 * tolerance) - curve.y(x - 2 * tolerance));
    }
    TreeMap<Integer, Double> settled = new TreeMap<>(Map.of(-1, 0.0, rise.length, 1.0));
    Integer[] flattestFirst = new Integer[rise.length];
    Arrays.setAll(flattestFirst, k -> k);
    Arrays.sort(flattestFirst, Comparator.comparingDouble(k -> rise[k]));
    for (int k : flattestFirst) {
      double[] heights = boundaries.get(k).heights();
      double below = settled.lowerEntry(k).getValue();
      heights[end] = Math.max(below, Math.min(settled.higherEntry(k).getValue(), heights[end]));
      settled.put(k, heights[end]);
    }
  }

  /** Makes the heights on one vertical line equal where they are within the tolerance. */
  private static void mergeHeights(List<Boundary> before, List<Boundary> after, double tolerance) {
    double last = 0;
    for (int a = 0, b = 0; a < before.size() || b < after.size(); ) {
      boolean fromBefore =
          b == after.size()
              || a < before.size() && before.get(a).heights()[1] < after.get(b).heights()[0];
      double[] heights = (fromBefore ? before.get(a++) : after.get(b++)).heights();
      int end = fromBefore ? 1 : 0;
      if (1 - heights[end] <= tolerance) {
        last = 1;
      } else if (heights[end] - last > tolerance) {
        last = heights[end];
      }
      heights[end] = last;
    }
  }

  private void makeEdges(double aspect) {
    edges.add(Edge.segment(left, 0, right, 0));
    for (Boundary next : boundaries) {
      edges.add(next.curve().edge(left, next.heights()[0], right, next.heights()[1], aspect));
    }
    edges.add(Edge.segment(left, 1, right, 1));
    boundaries.clear();
  }

  /** Gives each trapezoid that is thinner than the tolerance to the one above or below it. */
  private void dropThin(double tolerance) {
    for (int k = 0; k < size() && size() > 1; ) {
      double length = Math.max(edges.get(k).length(1, 1), edges.get(k + 1).length(1, 1));
      if (trapezoid(k).area() > length * tolerance / 4) {
        k++;
        continue;
      }
      edges.remove(k == size() - 1 ? k : k + 1);
      regions.remove(k);
      if (k > 0 && k < size() && region(k) == region(k - 1)) {
        edges.remove(k);
        regions.remove(k);
      }
      k = Math.max(0, k - 1);
    }
  }

  /** The region that fills all the stacks, or −1 if there are several. */
  static int onlyRegion(List<Stack> stacks) {
    int region = stacks.get(0).region(0);
    for (Stack stack : stacks) {
      if (stack.size() > 1 || stack.region(0) != region) {
        return -1;
      }
    }
    return region;
  }

  double left() {
    return left;
  }

  double right() {
    return right;
  }

  int size() {
    return regions.size();
  }

  int region(int k) {
    return regions.get(k);
  }

  Trapezoid trapezoid(int k) {
    return new Trapezoid(edges.get(k), edges.get(k + 1));
  }
}
