package telegraph.internal.band;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.ejml.data.DMatrixRMaj;

/** The rows of a periodic block-banded matrix, held as runs of cells that share one block row. */
public class BlockRows {
  final int cells;
  final BlockRow common;
  final int[] starts;
  final BlockRow[] rows;

  /** With {@code rowOf(start)} from each of the ascending starts, the first of which is 0. */
  BlockRows(int cells, BlockRow common, int[] starts, IntFunction<BlockRow> rowOf) {
    int[] kept = new int[starts.length];
    BlockRow[] distinct = new BlockRow[starts.length];
    int count = 0;
    for (int start : starts) {
      distinct[count] = rowOf.apply(start);
      if (count == 0 || distinct[count] != distinct[count - 1]) {
        kept[count++] = start;
      }
    }
    this.cells = cells;
    this.common = common;
    this.starts = Arrays.copyOf(kept, count);
    rows = Arrays.copyOf(distinct, count);
  }

  static BlockRows repeating(int cells, BlockRow row) {
    return new BlockRows(cells, row, new int[] {0}, cell -> row);
  }

  public int cells() {
    return cells;
  }

  /** The number of rows of one block. */
  public int height() {
    return common.height();
  }

  /** The row of an uncut cell far from all cuts and walls, even if the mesh has no such cell. */
  public BlockRow common() {
    return common;
  }

  /** The first cell of each run, ascending from 0. */
  public int[] starts() {
    return starts.clone();
  }

  public int runs() {
    return starts.length;
  }

  /** The cells at both ends of each run that is not of the common row, ascending. */
  public int[] exceptions() {
    int[] ends = new int[2 * starts.length];
    int count = 0;
    for (int k = 0; k < starts.length; k++) {
      if (rows[k] != common) {
        ends[count++] = starts[k];
        ends[count] = end(k) - 1;
        count += ends[count] > starts[k] ? 1 : 0;
      }
    }
    return Arrays.copyOf(ends, count);
  }

  /** The block row of a cell; the index wraps around. */
  public BlockRow row(int cell) {
    return rows[runOf(Math.floorMod(cell, cells))];
  }

  /** How many cells in turn, from this one on and around the ends, have its row. */
  public int sameFor(int cell) {
    if (starts.length == 1) {
      return Integer.MAX_VALUE / 2;
    }
    int inside = Math.floorMod(cell, cells);
    int k = runOf(inside);
    return end(k) - inside + (end(k) == cells && rows[k] == rows[0] ? starts[1] : 0);
  }

  /** The distance, in cells, to the farthest one that a row reads. */
  public int reach() {
    int reach = common.reach();
    for (BlockRow row : rows) {
      reach = Math.max(reach, row.reach());
    }
    return reach;
  }

  /** The largest magnitude of a stored entry, or NaN if there is one. */
  public double maxAbs() {
    double max = common.maxAbs();
    for (BlockRow row : rows) {
      max = row == common ? max : Math.max(max, row.maxAbs());
    }
    return max;
  }

  /** For analyses of small cases only. */
  public DMatrixRMaj toDense() {
    return toDense(0, cells);
  }

  /** The diagonal part for {@code count} cells from {@code from}, which must couple to no other. */
  DMatrixRMaj toDense(int from, int count) {
    int height = height();
    DMatrixRMaj dense = new DMatrixRMaj(count * height, count * common.columns());
    for (int k = 0; k < count; k++) {
      BlockRow row = row(from + k);
      for (int i = 0; i < height; i++) {
        for (int j = 0; j < row.lines()[i].length; j++) {
          int column = Math.floorMod((k + row.first()) * row.columns() + j, dense.numCols);
          dense.add(k * height + i, column, row.lines()[i][j]);
        }
      }
    }
    return dense;
  }

  private int runOf(int cell) {
    int at = starts.length == cells ? cell : Arrays.binarySearch(starts, cell);
    return at < 0 ? -at - 2 : at;
  }

  int end(int run) {
    return run + 1 < starts.length ? starts[run + 1] : cells;
  }
}
