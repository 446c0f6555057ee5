package telegraph.internal.sparse;

import java.util.Arrays;

/**
 * Which vertices a matrix couples, in either direction.
 *
 * @param starts where the neighbours of each vertex start, and where the last end
 */
record Graph(int[] starts, int[] neighbours) {
  /** From the ascending columns of each row. */
  static Graph of(int[][] columns) {
    int[] starts = new int[columns.length + 1];
    forEachEdge(columns, (from, to) -> starts[from + 1]++);
    for (int vertex = 0; vertex < columns.length; vertex++) {
      starts[vertex + 1] += starts[vertex];
    }
    int[] next = starts.clone();
    int[] neighbours = new int[starts[columns.length]];
    forEachEdge(columns, (from, to) -> neighbours[next[from]++] = to);
    return new Graph(starts, neighbours);
  }

  private interface EdgeVisitor {
    void visit(int from, int to);
  }

  private static void forEachEdge(int[][] columns, EdgeVisitor visitor) {
    for (int row = 0; row < columns.length; row++) {
      for (int column : columns[row]) {
        if (column != row) {
          visitor.visit(row, column);
          if (Arrays.binarySearch(columns[column], row) < 0) {
            visitor.visit(column, row);
          }
        }
      }
    }
  }
}
