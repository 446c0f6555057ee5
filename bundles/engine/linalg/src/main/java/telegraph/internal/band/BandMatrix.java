package telegraph.internal.band;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import telegraph.internal.linalg.LocalOperator;

/**
 * An immutable periodic block-banded matrix, and its algebra.
 *
 * <p>Vectors are laid out cell by cell. A row may be longer than the mesh; it then wraps around.
 */
public final class BandMatrix extends BlockRows implements LocalOperator<BandMatrix> {
  private BandMatrix(int cells, BlockRow common, int[] starts, IntFunction<BlockRow> rowOf) {
    super(cells, common, starts, rowOf);
  }

  /** With {@code rowOf(start)} from each of the ascending starts, the first of which is 0. */
  public static BandMatrix ofRuns(
      int cells, BlockRow common, int[] starts, IntFunction<BlockRow> rowOf) {
    return new BandMatrix(cells, common, starts, rowOf);
  }

  private static BandMatrix of(BlockRows rows) {
    return ofRuns(rows.cells, rows.common, rows.starts, rows::row);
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
    return new BandMatrix(cells, row, new int[] {0}, cell -> row);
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
    return of(BlockDiagonal.inverse(this, Double.MAX_VALUE));
  }

  /** Refuses a matrix that is singular to working precision, however it is scaled. */
  public BandMatrix checkedInverse() {
    return of(BlockDiagonal.inverse(this, BlockDiagonal.SINGULAR));
  }

  /** The upper triangular R with RᵀR = this, so that ‖u‖ in this norm is the length of R·u. */
  public BandMatrix cholesky() {
    return of(BlockDiagonal.cholesky(this));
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
