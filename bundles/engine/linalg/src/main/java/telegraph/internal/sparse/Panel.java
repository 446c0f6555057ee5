package telegraph.internal.sparse;

import java.util.Optional;
import telegraph.internal.hardware.Fma;
import telegraph.internal.hardware.VectorModule;
import telegraph.internal.linalg.Vectors;

/**
 * A few columns of L, multiples of which are added to the rest of a front: nearly all the work of
 * factoring. Every kind adds the same terms in the same order, so they agree bit for bit.
 */
sealed class Panel permits VectorPanel {
  /** The most columns that it holds. */
  static final int WIDTH = 96;

  /** Past its last row a column has this much room, which a panel may overwrite. */
  static final int PADDING = 16;

  /** The number of columns that are added to at once is a multiple of this. */
  static final int GROUP = 6;

  double[][] columns = {};
  int first;
  int width;
  int end;

  /** The kind on the Vector API, if that module is present and the processor suits it. */
  static Optional<Panel> vector() {
    try {
      return Fma.IN_HARDWARE && VectorModule.PRESENT && VectorPanel.pays()
          ? Optional.of(new VectorPanel())
          : Optional.empty();
    } catch (LinkageError notExportedByTheFramework) {
      return Optional.empty();
    }
  }

  /** Takes so many columns from the first on, in the rows below them and before the end. */
  void load(double[][] front, int firstColumn, int count, int endRow) {
    columns = front;
    first = firstColumn;
    width = count;
    end = endRow;
  }

  /**
   * Adds Σₚ weights[j·WIDTH + p]·(column p) to the column from + j, for each j below the count.
   * Threads may do so at once for different columns.
   *
   * @param lower whether the entries above the diagonal are of no use
   */
  void addTo(int from, int count, double[] weights, boolean lower) {
    for (int j = 0; j < count; j++) {
      int row = lower ? from + j : first + width;
      Vectors.addColumns(columns[from + j], weights, j * WIDTH, columns, first, width, row, end);
    }
  }
}
