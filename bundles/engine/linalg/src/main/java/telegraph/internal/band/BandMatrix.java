package telegraph.internal.band;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import telegraph.internal.linalg.LocalOperator;

/**
 * An immutable periodic block-banded matrix, held as runs of cells that share one block row.
 *
 * <p>Vectors are laid out cell by cell. A row may be longer than the mesh; it then wraps around.
 */
public final class BandMatrix implements LocalOperator<BandMatrix> {
  private final int cells;
  private final BlockRow common;
  private final int[] starts;
  private final BlockRow[] rows;

  private BandMatrix(int cells, BlockRow common, int[] starts, BlockRow[] rows) {
    this.cells = cells;
    this.common = common;
    this.starts = starts;
    this.rows = rows;
  }

  /** With {@code rowOf(start)} from each of the ascending starts, the first of which is 0. */
  public static BandMatrix ofRuns(
      int cells, BlockRow common, int[] starts, IntFunction<BlockRow> rowOf) {
    int[] kept = new int[starts.length];
    BlockRow[] rows = new BlockRow[starts.length];
    int count = 0;
    for (int start : starts) {
      rows[count] = rowOf.apply(start);
      if (count == 0 || rows[count] != rows[count - 1]) {
        kept[count++] = start;
      }
    }
    return new BandMatrix(cells, common, Arrays.copyOf(kept, count), Arrays.copyOf(rows, count));
  }

  /** The matrix with {@code rowOf(cell)} at the given ascending cells, and {@code common} else. */
  public static BandMatrix of(
      int cells, BlockRow common, int[] exceptions, IntFunction<BlockRow> rowOf) {
    int[] starts = new int[2 * exceptions.length + 1];
    int count = 1;
    for (int cell : exceptions) {
      for (int start = cell; start <= cell + 1 && start < cells; start++) {
        if (start > starts[count - 1]) {
          starts[count++] = start;
        }
      }
    }
    return ofRuns(
        cells,
        common,
        Arrays.copyOf(starts, count),
        cell -> Arrays.binarySearch(exceptions, cell) < 0 ? common : rowOf.apply(cell));
  }

  public static BandMatrix of(int cells, BlockRow common, SortedMap<Integer, BlockRow> rows) {
    int[] exceptions = new int[rows.size()];
    int count = 0;
    for (int cell : rows.keySet()) {
      exceptions[count++] = cell;
    }
    return of(cells, common, exceptions, cell -> rows.getOrDefault(cell, common));
  }

  public static BandMatrix uniform(int cells, BlockRow row) {
    return new BandMatrix(cells, row, new int[] {0}, new BlockRow[] {row});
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
    return rowByRow(terms, operands -> BlockRow.combination(weights, operands));
  }

  /** In each cell, the lines of the first part above those of the second, and so on. */
  public static BandMatrix stacked(List<BandMatrix> parts) {
    return rowByRow(parts.toArray(new BandMatrix[0]), BlockRow::stacked);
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

  @Override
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

  /** The c of a matrix c·I. */
  @Override
  public OptionalDouble asNumber() {
    if (starts.length > 1 || rows[0] != common || common.reach() > 0) {
      return OptionalDouble.empty();
    }
    double number = common.get(0, 0, 0);
    for (int i = 0; i < height(); i++) {
      for (int j = 0; j < common.columns(); j++) {
        if (common.get(i, 0, j) != (i == j ? number : 0)) {
          return OptionalDouble.empty();
        }
      }
    }
    return OptionalDouble.of(number);
  }

  @Override
  public BandMatrix plus(BandMatrix other) {
    return combination(new double[] {1, 1}, this, other);
  }

  public BandMatrix minus(BandMatrix other) {
    return combination(new double[] {1, -1}, this, other);
  }

  @Override
  public BandMatrix scaled(double factor) {
    return combination(new double[] {factor}, this);
  }

  public BandMatrix map(UnaryOperator<BlockRow> change) {
    BlockRow image = change.apply(common);
    return ofRuns(
        cells, image, starts, cell -> row(cell) == common ? image : change.apply(row(cell)));
  }

  @Override
  public BandMatrix identity() {
    return identity(cells, height());
  }

  @Override
  public BandMatrix inverse() {
    return BlockDiagonal.inverseEvenIfNearlySingular(this);
  }

  /** The same matrix with no row longer than the mesh. */
  public BandMatrix folded() {
    return map(row -> row.folded(cells));
  }

  @Override
  public BandMatrix times(BandMatrix right) {
    Product product = new Product(this, right);
    BlockRow shared = product.common();
    return ofRuns(
        cells,
        shared,
        product.starts(),
        cell -> product.isCommon(cell) ? shared : product.row(cell));
  }

  public BandMatrix transpose() {
    int reach = reach();
    BlockRow shared = uniform(cells, common).column(0, reach);
    return ofRuns(
        cells,
        shared,
        CellSets.union(new int[] {0}, CellSets.spread(starts, -reach, reach, cells)),
        cell -> {
          BlockRow row = column(cell, reach);
          return row.hasTheEntriesOf(shared) ? shared : row;
        });
  }

  /** The shorter periodic matrix made of the rows of the given cells, in that order. */
  public BandMatrix select(int[] kept) {
    return ofRuns(kept.length, common, CellSets.range(0, kept.length), k -> row(kept[k]));
  }

  @Override
  public double[] apply(double[] x) {
    int size = cells * common.columns();
    if (x.length != size) {
      throw new IllegalArgumentException("expected " + size + " values, not " + x.length);
    }
    double[] y = new double[cells * height()];
    for (int k = 0; k < starts.length; k++) {
      for (int cell = starts[k], end = end(k); cell < end && rows[k].blocks() > 0; cell++) {
        rows[k].apply(x, Math.floorMod(cell + rows[k].first(), cells), y, cell);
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

  private static BandMatrix rowByRow(BandMatrix[] terms, Function<BlockRow[], BlockRow> function) {
    BlockRow[] operands = new BlockRow[terms.length];
    int[] starts = terms[0].starts;
    for (int k = 0; k < terms.length; k++) {
      terms[0].requireShapeOf(terms[k]);
      operands[k] = terms[k].common;
      starts =
          Arrays.equals(starts, terms[k].starts) ? starts : CellSets.union(starts, terms[k].starts);
    }
    BlockRow shared = function.apply(operands);
    return ofRuns(
        terms[0].cells,
        shared,
        starts,
        cell -> {
          boolean common = true;
          for (int k = 0; k < terms.length; k++) {
            operands[k] = terms[k].row(cell);
            common &= operands[k] == terms[k].common;
          }
          return common ? shared : function.apply(operands);
        });
  }

  private int runOf(int cell) {
    int at = starts.length == cells ? cell : Arrays.binarySearch(starts, cell);
    return at < 0 ? -at - 2 : at;
  }

  private int end(int run) {
    return run + 1 < starts.length ? starts[run + 1] : cells;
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
