package telegraph.internal.sparse;

import java.util.List;

/**
 * Vertices that are eliminated together, after the parts that they separate. One without parts is a
 * leaf of the dissection. All vertices are given by their places in the order of elimination.
 *
 * @param from its first vertex
 * @param to one past its last
 * @param border the later vertices that it or its parts are coupled to, ascending
 */
record Separator(int from, int to, int[] border, List<Separator> parts) {
  int own() {
    return to - from;
  }

  /** The vertices of its front. */
  int order() {
    return own() + border.length;
  }

  /** The multiply-adds of its front in an LU, for blocks of order one. */
  double work() {
    return (Math.pow(order(), 3) - Math.pow(border.length, 3)) / 3;
  }
}
