package telegraph.internal.bandlu;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import telegraph.internal.band.BlockRow;

/**
 * The lines of a matrix in the order of elimination, each scaled to size one by a power of two.
 * That takes factors like 1/ε² and 1/α out of the choice of pivots. It holds one band width of
 * rows.
 */
final class ScaledRows {
  private final EliminationOrder band;
  private final IntFunction<BlockRow> source;
  private final int block;
  private final double[] scales;

  // By position, cyclically: the rows asked for, and the first position that each reads.
  private final BlockRow[] rows;
  private final int[] leftmost;
  private int asked;

  // Most rows are the one before them again.
  private final double[] lineScales;
  private @Nullable BlockRow measured;

  ScaledRows(EliminationOrder band, IntFunction<BlockRow> source) {
    this.band = band;
    this.source = source;
    rows = new BlockRow[band.width() + 1];
    leftmost = new int[rows.length];
    ask();
    block = rows[0].height();
    lineScales = new double[block];
    scales = new double[Math.multiplyExact(band.cells(), block)];
  }

  int size() {
    return scales.length;
  }

  double[] scales() {
    return scales;
  }

  /** No line has an entry farther than this from the diagonal. */
  int width() {
    return rows.length * block - 1;
  }

  /**
   * How many lines must be at hand to eliminate a column. Columns come in turn, and the lines for
   * one are written out before the next is named.
   */
  int linesFor(int column) {
    int position = column / block;
    while (asked < Math.min(band.cells(), position + rows.length)) {
      ask();
    }
    int last = asked - 1;
    while (last > position && leftmost[last % rows.length] > position) {
      last--;
    }
    return (last + 1) * block;
  }

  /** Adds a line to an array that begins at the column {@code origin}, and returns its end. */
  int write(int index, double[] target, int origin) {
    int position = index / block;
    int cell = band.cell(position);
    BlockRow row = rows[position % rows.length];
    if (row != measured) {
      measure(row);
    }
    int i = index % block;
    double[] line = row.lines()[i];
    double scale = lineScales[i];
    scales[index] = scale;
    int end = 0;
    for (int from = 0, offset = row.first(); from < line.length; from += block, offset++) {
      int length = block;
      while (length > 0 && line[from + length - 1] == 0) {
        length--;
      }
      int to = band.neighbour(cell, offset) * block - origin;
      for (int j = 0; j < length; j++) {
        target[to + j] += scale * line[from + j];
      }
      end = length > 0 ? Math.max(end, to + length) : end;
    }
    return end;
  }

  private void measure(BlockRow row) {
    for (int i = 0; i < block; i++) {
      lineScales[i] = scaleOf(row.lines()[i]);
    }
    measured = row;
  }

  private void ask() {
    int cell = band.cell(asked);
    BlockRow row = source.apply(cell);
    int first = asked;
    for (int offset = row.first(), last = row.last(); offset <= last; offset++) {
      first = Math.min(first, band.neighbour(cell, offset));
    }
    rows[asked % rows.length] = row;
    leftmost[asked++ % rows.length] = first;
  }

  private static double scaleOf(double[] line) {
    int exponent = Double.MIN_EXPONENT;
    for (double entry : line) {
      exponent = Math.max(exponent, Math.getExponent(entry));
    }
    if (exponent > Double.MAX_EXPONENT) {
      throw new ArithmeticException("the system has an entry that is NaN or infinite");
    }
    return Math.scalb(1.0, -exponent);
  }
}
