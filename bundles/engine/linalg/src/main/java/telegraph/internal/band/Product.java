package telegraph.internal.band;

import java.util.Arrays;

/** The product of two band matrices, row by row, for callers that share out or change its rows. */
public record Product(BlockRows left, BlockRows right) {
  public Product {
    if (left.cells() != right.cells() || left.common().columns() != right.height()) {
      throw new IllegalArgumentException("the factors of a product differ in shape");
    }
  }

  /** Its runs. One lasts while the left row stays the same, and reads within one run. */
  public int[] starts() {
    int[] starts = new int[16];
    int count = 0;
    for (int cell = 0; cell < left.cells(); ) {
      starts = count < starts.length ? starts : Arrays.copyOf(starts, 2 * count);
      starts[count++] = cell;
      BlockRow row = left.row(cell);
      int within =
          row.blocks() == 0 ? left.cells() : right.sameFor(cell + row.first()) - row.blocks() + 1;
      cell += Math.max(1, Math.min(left.sameFor(cell), within));
    }
    return Arrays.copyOf(starts, count);
  }

  public BlockRow common() {
    BlockRow[] factors = new BlockRow[left.common().blocks()];
    Arrays.fill(factors, right.common());
    return left.common().times(factors, right.common().columns());
  }

  /** Whether only common rows enter the row of a cell. */
  public boolean isCommon(int cell) {
    BlockRow row = left.row(cell);
    int first = cell + row.first();
    return row == left.common()
        && (row.blocks() == 0
            || right.row(first) == right.common() && right.sameFor(first) >= row.blocks());
  }

  public BlockRow row(int cell) {
    BlockRow row = left.row(cell);
    BlockRow[] factors = new BlockRow[row.blocks()];
    for (int k = 0; k < factors.length; k++) {
      factors[k] = right.row(cell + row.first() + k);
    }
    return row.times(factors, right.common().columns());
  }
}
