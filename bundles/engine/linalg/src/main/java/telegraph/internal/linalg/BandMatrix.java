package telegraph.internal.linalg;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.function.IntFunction;
import org.ejml.data.DMatrixRMaj;

/**
 * An immutable periodic block-banded matrix: one block row shared by most cells, and exceptions.
 *
 * <p>Vectors are laid out cell by cell. A row may be longer than the mesh; it then wraps around.
 */
public final class BandMatrix {
  private final int cells;
  private final BlockRow common;
  private final int[] exceptions;
  private final BlockRow[] rows;

  private BandMatrix(int cells, BlockRow common, int[] exceptions, BlockRow[] rows) {
    this.cells = cells;
    this.common = common;
    this.exceptions = exceptions;
    this.rows = rows;
  }

  /** The matrix with {@code rowOf(cell)} at the given ascending cells, and {@code common} else. */
  public static BandMatrix of(
      int cells, BlockRow common, int[] exceptions, IntFunction<BlockRow> rowOf) {
    int[] kept = new int[exceptions.length];
    BlockRow[] rows = new BlockRow[exceptions.length];
    int count = 0;
    for (int cell : exceptions) {
      rows[count] = rowOf.apply(cell);
      if (rows[count] != common) {
        kept[count++] = cell;
      }
    }
    return new BandMatrix(cells, common, Arrays.copyOf(kept, count), Arrays.copyOf(rows, count));
  }

  public static BandMatrix of(int cells, BlockRow common, SortedMap<Integer, BlockRow> rows) {
    int[] exceptions = new int[rows.size()];
    int count = 0;
    for (int cell : rows.keySet()) {
      exceptions[count++] = cell;
    }
    return new BandMatrix(cells, common, exceptions, rows.values().toArray(new BlockRow[0]));
  }

  public static BandMatrix uniform(int cells, BlockRow row) {
    return new BandMatrix(cells, row, new int[0], new BlockRow[0]);
  }

  public static BandMatrix identity(int cells, int size) {
    return selection(cells, size, 0, size);
  }

  /** Picks, in every cell, {@code count} of {@code size} unknowns, starting at {@code from}. */
  public static BandMatrix selection(int cells, int count, int from, int size) {
    BlockRow row = BlockRow.blank(count, size, 0, 0);
    for (int i = 0; i < count; i++) {
      row.lines()[i][from + i] = 1;
    }
    return uniform(cells, row);
  }

  /** Σ weights[k]·terms[k], for a few terms. */
  public static BandMatrix combination(double[] weights, BandMatrix... terms) {
    BlockRow[] operands = new BlockRow[terms.length];
    int[] union = {};
    for (int k = 0; k < terms.length; k++) {
      terms[0].requireShapeOf(terms[k]);
      operands[k] = terms[k].common;
      union = weights[k] == 0 ? union : CellSets.union(union, terms[k].exceptions);
    }
    return of(
        terms[0].cells,
        BlockRow.combination(weights, operands),
        union,
        cell -> {
          for (int k = 0; k < terms.length; k++) {
            operands[k] = terms[k].row(cell);
          }
          return BlockRow.combination(weights, operands);
        });
  }

  /** The sum of any number of terms; pairwise, so that many local terms cost n·log n. */
  public static BandMatrix sum(List<BandMatrix> terms) {
    int half = terms.size() / 2;
    return half == 0
        ? terms.get(0)
        : sum(terms.subList(0, half)).plus(sum(terms.subList(half, terms.size())));
  }

  public int cells() {
    return cells;
  }

  /** The number of rows of one block. */
  public int height() {
    return common.height();
  }

  public BlockRow common() {
    return common;
  }

  /** The cells that have a row of their own, ascending. */
  public int[] exceptions() {
    return exceptions.clone();
  }

  /** The block row of a cell; the index wraps around. */
  public BlockRow row(int cell) {
    int at = Arrays.binarySearch(exceptions, Math.floorMod(cell, cells));
    return at < 0 ? common : rows[at];
  }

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
      max = Math.max(max, row.maxAbs());
    }
    return max;
  }

  public BandMatrix plus(BandMatrix other) {
    return combination(new double[] {1, 1}, this, other);
  }

  public BandMatrix minus(BandMatrix other) {
    return combination(new double[] {1, -1}, this, other);
  }

  public BandMatrix scaled(double factor) {
    return combination(new double[] {factor}, this);
  }

  /** The same matrix with no row longer than the mesh. */
  public BandMatrix folded() {
    return of(cells, common.folded(cells), exceptions, cell -> row(cell).folded(cells));
  }

  public BandMatrix times(BandMatrix right) {
    if (cells != right.cells || common.columns() != right.height()) {
      throw new IllegalArgumentException("the factors of a product differ in shape");
    }
    return of(
        cells, commonOfProduct(right), exceptionsOfProduct(right), c -> rowOfProduct(right, c));
  }

  public BlockRow commonOfProduct(BandMatrix right) {
    BlockRow[] factors = new BlockRow[common.blocks()];
    Arrays.fill(factors, right.common);
    return common.times(factors, right.common.columns());
  }

  public int[] exceptionsOfProduct(BandMatrix right) {
    return CellSets.union(
        exceptions, CellSets.spread(right.exceptions, -common.last(), -common.first(), cells));
  }

  public BlockRow rowOfProduct(BandMatrix right, int cell) {
    BlockRow left = row(cell);
    BlockRow[] factors = new BlockRow[left.blocks()];
    for (int k = 0; k < factors.length; k++) {
      factors[k] = right.row(cell + left.first() + k);
    }
    return left.times(factors, right.common.columns());
  }

  public BandMatrix transpose() {
    int reach = reach();
    BlockRow shared = uniform(cells, common).column(0, reach);
    return of(
        cells,
        shared,
        CellSets.spread(exceptions, -reach, reach, cells),
        cell -> {
          BlockRow row = column(cell, reach);
          boolean same =
              row.first() == shared.first() && Arrays.deepEquals(row.lines(), shared.lines());
          return same ? shared : row;
        });
  }

  /** The shorter periodic matrix made of the rows of the given cells, in that order. */
  public BandMatrix select(int[] kept) {
    return of(kept.length, common, CellSets.range(0, kept.length), k -> row(kept[k]));
  }

  public double[] apply(double[] x) {
    int height = height();
    int size = cells * common.columns();
    if (x.length != size) {
      throw new IllegalArgumentException("expected " + size + " values, not " + x.length);
    }
    double[] y = new double[cells * height];
    int next = 0;
    for (int cell = 0; cell < cells; cell++) {
      BlockRow row = next < exceptions.length && exceptions[next] == cell ? rows[next++] : common;
      int start = Math.floorMod(cell + row.first(), cells) * row.columns();
      for (int i = 0; i < height; i++) {
        double sum = 0;
        int at = start;
        for (double entry : row.lines()[i]) {
          sum += entry * x[at];
          at = at + 1 == size ? 0 : at + 1;
        }
        y[cell * height + i] = sum;
      }
    }
    return y;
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

  private BlockRow column(int cell, int reach) {
    int height = height();
    BlockRow column = BlockRow.blank(common.columns(), height, -reach, reach);
    for (int offset = -reach; offset <= reach; offset++) {
      BlockRow source = row(cell + offset);
      for (int i = 0; i < column.height(); i++) {
        for (int j = 0; j < height; j++) {
          column.lines()[i][(offset + reach) * height + j] = source.get(j, -offset, i);
        }
      }
    }
    return column.trimmed();
  }

  private void requireShapeOf(BandMatrix other) {
    if (cells != other.cells
        || height() != other.height()
        || common.columns() != other.common.columns()) {
      throw new IllegalArgumentException("the terms of a sum differ in shape");
    }
  }
}
