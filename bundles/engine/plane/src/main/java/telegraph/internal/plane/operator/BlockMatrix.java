package telegraph.internal.plane.operator;

import java.util.Arrays;
import java.util.OptionalDouble;
import telegraph.internal.geometry.Grid;

/** A sparse matrix of dense blocks. It stores nothing for an empty row. */
public final class BlockMatrix implements PlaneOperator {
  private final Sites rows;
  private final Sites columns;
  private final int modes;

  /** The rows that have blocks, ascending; row k of them has those from starts[k] on. */
  private final int[] stored;

  private final int[] starts;
  private final int[] blockColumns;
  private final double[] values;

  BlockMatrix(
      Sites rows, Sites columns, int[] stored, int[] starts, int[] blockColumns, double[] values) {
    this.rows = rows;
    this.columns = columns;
    this.stored = stored;
    this.starts = starts;
    this.blockColumns = blockColumns;
    this.values = values;
    modes = rows.modes();
  }

  public static BlockMatrix zero(Sites rows, Sites columns) {
    return of(new BlockSum(rows.modes()), rows, columns);
  }

  @Override
  public Sites rows() {
    return rows;
  }

  @Override
  public Sites columns() {
    return columns;
  }

  /** The rows that have blocks, ascending. */
  public int[] storedRows() {
    return stored.clone();
  }

  public boolean hasRow(int row) {
    return stored.length > 0 && Arrays.binarySearch(stored, row) >= 0;
  }

  public int blocks() {
    return blockColumns.length;
  }

  @Override
  public void forEachBlock(int row, BlockVisitor visitor) {
    int k = stored.length == rows.count() ? row : Arrays.binarySearch(stored, row);
    for (int b = k < 0 ? 0 : starts[k]; k >= 0 && b < starts[k + 1]; b++) {
      visitor.visit(blockColumns[b], values, b * modes * modes);
    }
  }

  @Override
  public double[] apply(double[] field) {
    double[] result = new double[rows.size()];
    replaceRows(field, result);
    return result;
  }

  /** Writes the stored rows of the product, and leaves the others as they are. */
  void replaceRows(double[] field, double[] result) {
    for (int k = 0; k < stored.length; k++) {
      int to = stored[k] * modes;
      Arrays.fill(result, to, to + modes, 0);
      for (int b = starts[k]; b < starts[k + 1]; b++) {
        Blocks.addProduct(
            modes, values, b * modes * modes, field, blockColumns[b] * modes, result, to);
      }
    }
  }

  /** Zero for a matrix without blocks, so that a program drops its terms. */
  @Override
  public OptionalDouble asNumber() {
    return blocks() == 0 ? OptionalDouble.of(0) : OptionalDouble.empty();
  }

  @Override
  public int reach() {
    Grid grid = rows.mesh().grid();
    int reach = 0;
    for (int k = 0; k < stored.length; k++) {
      for (int b = starts[k]; b < starts[k + 1]; b++) {
        int from = rows.cell(stored[k]);
        int to = columns.cell(blockColumns[b]);
        reach =
            Math.max(
                reach,
                Math.max(Math.abs(grid.columnsTo(from, to)), Math.abs(grid.rowsTo(from, to))));
      }
    }
    return reach;
  }

  public BlockMatrix transposed() {
    BlockSum sum = new BlockSum(modes);
    for (int row : stored) {
      forEachBlock(
          row,
          (column, block, start) ->
              sum.add(column, row, 1, Blocks.transposed(modes, block, start), 0));
    }
    return of(sum, columns, rows);
  }

  /** left·this. */
  public BlockMatrix under(Coefficient left) {
    BlockSum sum = new BlockSum(modes);
    for (int row : Coefficient.union(stored, left.blocks().stored)) {
      left.addProductTo(sum, row, this);
    }
    return of(sum, rows, columns);
  }

  public BlockMatrix times(PlaneOperator right) {
    BlockSum sum = new BlockSum(modes);
    for (int row : stored) {
      addProductTo(sum, row, right);
    }
    return of(sum, rows, right.columns());
  }

  /** The matrix of a sum, which is empty afterwards. */
  public static BlockMatrix of(BlockSum sum, Sites rows, Sites columns) {
    BlockSum.Packed packed = sum.pack();
    return new BlockMatrix(
        rows, columns, packed.rows(), packed.starts(), packed.columns(), packed.values());
  }
}
