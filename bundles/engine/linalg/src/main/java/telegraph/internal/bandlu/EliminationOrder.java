package telegraph.internal.bandlu;

import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;

/**
 * The order in which cells are eliminated. A ring is taken as 0, n−1, 1, n−2, …, which makes it a
 * plain band of twice the width. Left in order, with a border, its pivots could grow exponentially.
 */
public record EliminationOrder(int cells, int reach, boolean ring) {
  public static EliminationOrder of(BandMatrix matrix) {
    int cells = matrix.cells();
    int reach = matrix.reach();
    boolean ring = false;
    for (int k = 0; k < Math.min(reach, cells); k++) {
      ring |= wraps(matrix, k) || wraps(matrix, cells - 1 - k);
    }
    return new EliminationOrder(cells, reach, ring);
  }

  /** How many positions apart two coupled cells can be. */
  public static long width(long cells, int reach, boolean ring) {
    return Math.min(cells - 1, ring ? 2L * reach : reach);
  }

  int width() {
    return (int) width(cells, reach, ring);
  }

  int position(int cell) {
    if (!ring) {
      return cell;
    }
    return cell < cells - cell ? 2 * cell : 2 * (cells - 1 - cell) + 1;
  }

  int cell(int position) {
    if (!ring) {
      return position;
    }
    return position % 2 == 0 ? position / 2 : cells - 1 - position / 2;
  }

  /** The position of the cell that a block of a row reads. */
  int neighbour(int cell, int offset) {
    int other = cell + offset;
    boolean inside = other >= 0 && other < cells;
    if (Math.abs(offset) > reach || !(inside || ring)) {
      throw new IllegalArgumentException("the row of cell " + cell + " reaches outside the band");
    }
    return position(inside ? other : Math.floorMod(other, cells));
  }

  private static boolean wraps(BandMatrix matrix, int cell) {
    BlockRow row = matrix.row(cell);
    return row.blocks() > 0 && (cell + row.first() < 0 || cell + row.last() >= matrix.cells());
  }
}
