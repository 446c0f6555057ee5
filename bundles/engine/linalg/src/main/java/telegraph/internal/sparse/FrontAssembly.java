package telegraph.internal.sparse;

import java.util.Arrays;
import java.util.List;

/**
 * Fills the front of one separator from the matrix and from what its parts have left. The front has
 * the unknowns that they delayed, then its own, then those of its border.
 */
final class FrontAssembly {
  private final SparseMatrix matrix;
  private final Dissection dissection;
  private final Separator separator;
  private final List<Remainder> remainders;
  private final boolean symmetric;
  private final int block;
  private final int delayed;

  FrontAssembly(
      SparseMatrix matrix,
      Dissection dissection,
      Separator separator,
      List<Remainder> remainders,
      boolean symmetric) {
    this.matrix = matrix;
    this.dissection = dissection;
    this.separator = separator;
    this.remainders = remainders;
    this.symmetric = symmetric;
    block = matrix.block();
    int count = 0;
    for (Remainder remainder : remainders) {
      count += remainder.delayedRows().length;
    }
    delayed = count;
  }

  /** The number of rows and columns to which no later front adds. */
  int complete() {
    return delayed + separator.own() * block;
  }

  /** With each line of the matrix times its scale. */
  void fill(Front front, double[] scales) {
    int[] rows = new int[delayed + separator.order() * block];
    for (int k = 0, at = delayed; k < separator.order(); k++) {
      int own = separator.own();
      int vertex =
          dissection.vertexAt(k < own ? separator.from() + k : separator.border()[k - own]);
      for (int i = 0; i < block; i++) {
        rows[at++] = vertex * block + i;
      }
    }
    int[] columns = symmetric ? rows : rows.clone();
    double[][] entries = front.clear(rows, columns);
    for (int place = separator.from(); place < separator.to(); place++) {
      addCouplings(entries, place, scales);
    }
    int at = 0;
    for (Remainder remainder : remainders) {
      int count = remainder.delayedRows().length;
      System.arraycopy(remainder.delayedRows(), 0, rows, at, count);
      System.arraycopy(remainder.delayedColumns(), 0, columns, at, count);
      add(entries, remainder, at);
      at += count;
    }
  }

  /** The blocks between a vertex and those that are not eliminated before it. */
  private void addCouplings(double[][] entries, int place, double[] scales) {
    Graph graph = dissection.graph();
    int vertex = dissection.vertexAt(place);
    int own = indexOf(place);
    addBlock(entries, vertex, vertex, own, own, scales);
    for (int k = graph.starts()[vertex]; k < graph.starts()[vertex + 1]; k++) {
      int other = graph.neighbours()[k];
      if (dissection.placeOf(other) > place) {
        int index = indexOf(dissection.placeOf(other));
        addBlock(entries, other, vertex, index, own, scales);
        if (!symmetric) {
          addBlock(entries, vertex, other, own, index, scales);
        }
      }
    }
  }

  private void addBlock(
      double[][] entries, int row, int column, int top, int left, double[] scales) {
    int at = matrix.find(row, column);
    double[] source = matrix.entries()[row];
    for (int i = 0; at >= 0 && i < block; i++) {
      for (int j = 0; j < block; j++) {
        entries[left + j][top + i] = scales[row * block + i] * source[at++];
      }
    }
  }

  private void add(double[][] entries, Remainder remainder, int firstDelayed) {
    int count = remainder.delayedRows().length;
    int[] indices = new int[count + remainder.border().length * block];
    Arrays.setAll(indices, k -> firstDelayed + k);
    for (int place : remainder.border()) {
      for (int i = 0, index = indexOf(place); i < block; i++) {
        indices[count++] = index + i;
      }
    }
    for (int j = 0, at = 0; j < count; j++) {
      int top = symmetric ? j : 0;
      scatter(remainder.entries(), at - top, entries[indices[j]], indices, top);
      at += count - top;
    }
  }

  private static void scatter(double[] source, int shift, double[] column, int[] indices, int top) {
    for (int i = top; i < indices.length; i++) {
      column[indices[i]] += source[shift + i];
    }
  }

  /** Where the block of a vertex starts in the front. */
  private int indexOf(int place) {
    int k =
        place < separator.to()
            ? place - separator.from()
            : separator.own() + Arrays.binarySearch(separator.border(), place);
    return delayed + k * block;
  }
}
