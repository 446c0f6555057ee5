package telegraph.internal.band;

import java.util.Arrays;
import telegraph.internal.linalg.Vectors;

/**
 * The rows of a matrix that belong to one cell: a run of blocks, at consecutive offsets from it.
 *
 * <p>The arrays are shared for speed, and nobody writes to them once the row is handed out.
 *
 * @param first the offset, in cells, of the leftmost block
 * @param columns the number of columns of one block
 * @param lines the scalar rows, each running through all the blocks
 */
public record BlockRow(int first, int columns, double[][] lines) {
  /** Zero blocks at the offsets {@code first} to {@code last}, to be filled in. */
  public static BlockRow blank(int height, int columns, int first, int last) {
    double[][] lines = new double[height][]; // one by one, as the JVM is slow to make both at once
    for (int i = 0; i < height; i++) {
      lines[i] = new double[Math.max(0, last - first + 1) * columns];
    }
    return new BlockRow(first, columns, lines);
  }

  public static BlockRow zero(int height, int columns) {
    return blank(height, columns, 0, -1);
  }

  public static BlockRow single(int offset, double[][] block) {
    return new BlockRow(offset, block[0].length, block);
  }

  public static BlockRow diagonal(double[] entries) {
    BlockRow row = blank(entries.length, entries.length, 0, 0);
    for (int i = 0; i < entries.length; i++) {
      row.lines[i][i] = entries[i];
    }
    return row;
  }

  /** Σ weights[k]·rows[k]. */
  public static BlockRow combination(double[] weights, BlockRow... rows) {
    int first = Integer.MAX_VALUE;
    int last = Integer.MIN_VALUE;
    for (int k = 0; k < rows.length; k++) {
      if (weights[k] != 0 && rows[k].blocks() > 0) {
        first = Math.min(first, rows[k].first);
        last = Math.max(last, rows[k].last());
      }
    }
    if (first > last) {
      return zero(rows[0].height(), rows[0].columns);
    }
    BlockRow sum = blank(rows[0].height(), rows[0].columns, first, last);
    for (int k = 0; k < rows.length; k++) {
      for (int i = 0; weights[k] != 0 && i < sum.height(); i++) {
        addTo(sum.lines[i], (rows[k].first - first) * sum.columns, weights[k], rows[k].lines[i]);
      }
    }
    return sum;
  }

  /** The lines of the first row above those of the second, and so on. */
  static BlockRow stacked(BlockRow[] rows) {
    BlockRow frame = combination(Vectors.filled(rows.length, 1), rows);
    int height = frame.height();
    BlockRow stack = blank(rows.length * height, frame.columns, frame.first, frame.last());
    for (int k = 0; k < rows.length; k++) {
      for (int i = 0; i < height && rows[k].blocks() > 0; i++) {
        double[] line = rows[k].lines[i];
        System.arraycopy(
            line,
            0,
            stack.lines[k * height + i],
            (rows[k].first - frame.first) * frame.columns,
            line.length);
      }
    }
    return stack;
  }

  public int height() {
    return lines.length;
  }

  public int blocks() {
    return lines[0].length / columns;
  }

  public int last() {
    return first + blocks() - 1;
  }

  /** The distance to the farthest cell that this row reads. */
  public int reach() {
    return blocks() == 0 ? 0 : Math.max(Math.abs(first), Math.abs(last()));
  }

  public double get(int line, int offset, int column) {
    int index = (offset - first) * columns + column;
    return index < 0 || index >= lines[line].length ? 0 : lines[line][index];
  }

  /** The largest magnitude of an entry, or NaN if there is one. */
  public double maxAbs() {
    double max = 0;
    for (double[] line : lines) {
      for (double entry : line) {
        max = Math.max(max, Math.abs(entry));
      }
    }
    return max;
  }

  public int nonzeros() {
    int count = 0;
    for (double[] line : lines) {
      for (double entry : line) {
        count += entry == 0 ? 0 : 1;
      }
    }
    return count;
  }

  public boolean hasTheEntriesOf(BlockRow other) {
    return this == other || first == other.first && Arrays.deepEquals(lines, other.lines);
  }

  /** Fills the entries of {@code cell} in y, reading x cyclically from {@code firstRead}. */
  void apply(double[] x, int firstRead, double[] y, int cell) {
    for (int i = 0; i < lines.length; i++) {
      double sum = 0;
      int at = firstRead * columns;
      for (double entry : lines[i]) {
        sum += entry * x[at];
        at = at + 1 == x.length ? 0 : at + 1;
      }
      y[cell * lines.length + i] = sum;
    }
  }

  public BlockRow scaled(double factor) {
    return combination(new double[] {factor}, this);
  }

  /** This row times a matrix; {@code right[k]} is that matrix's row at offset {@code first + k}. */
  BlockRow times(BlockRow[] right, int rightColumns) {
    int from = Integer.MAX_VALUE;
    int to = Integer.MIN_VALUE;
    int longest = 0;
    for (int k = 0; k < right.length; k++) {
      if (right[k].blocks() > 0) {
        from = Math.min(from, first + k + right[k].first);
        to = Math.max(to, first + k + right[k].last());
        longest = Math.max(longest, right[k].lines[0].length);
      }
    }
    if (from > to) {
      return zero(height(), rightColumns);
    }
    BlockRow product = blank(height(), rightColumns, from, to);
    double[] scratch = new double[longest];
    for (int k = 0; k < right.length; k++) {
      int shift = (first + k + right[k].first - from) * rightColumns;
      for (int i = 0; i < height(); i++) {
        addMix(product.lines[i], shift, lines[i], k * columns, right[k].lines, scratch);
      }
    }
    return product.trimmed();
  }

  /** The same row without the zero blocks at its ends. */
  public BlockRow trimmed() {
    int from = Integer.MAX_VALUE;
    int to = -1;
    for (double[] line : lines) {
      int low = 0;
      int high = line.length - 1;
      while (low <= high && line[low] == 0) {
        low++;
      }
      while (high > low && line[high] == 0) {
        high--;
      }
      if (low <= high) {
        from = Math.min(from, low / columns);
        to = Math.max(to, high / columns);
      }
    }
    if (to < 0) {
      return zero(height(), columns);
    }
    if (from == 0 && to == blocks() - 1) {
      return this;
    }
    double[][] kept = new double[height()][];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = Arrays.copyOfRange(lines[i], from * columns, (to + 1) * columns);
    }
    return new BlockRow(first + from, columns, kept);
  }

  /** Adds up the blocks that meet the same cell of a periodic mesh shorter than this row. */
  public BlockRow folded(int cells) {
    int from = -(cells / 2);
    if (first >= from && last() < from + cells) {
      return this;
    }
    BlockRow folded = blank(height(), columns, from, from + cells - 1);
    for (int i = 0; i < height(); i++) {
      int at = Math.floorMod(first - from, cells) * columns;
      for (double entry : lines[i]) {
        folded.lines[i][at] += entry;
        at = at + 1 == cells * columns ? 0 : at + 1;
      }
    }
    return folded.trimmed();
  }

  /**
   * target[shift…] += Σⱼ weights[at + j]·sources[j]. The sum goes through a scratch array, since
   * the JIT vectorises only loops whose arrays share one index.
   */
  private static void addMix(
      double[] target, int shift, double[] weights, int at, double[][] sources, double[] scratch) {
    int length = sources[0].length;
    if (length == 0) {
      return;
    }
    System.arraycopy(target, shift, scratch, 0, length);
    int j = 0;
    for (; j + 3 <= sources.length; j += 3) {
      double a = weights[at + j];
      double b = weights[at + j + 1];
      double c = weights[at + j + 2];
      if (a != 0 || b != 0 || c != 0) {
        addThree(scratch, a, sources[j], b, sources[j + 1], c, sources[j + 2]);
      }
    }
    for (; j < sources.length; j++) {
      addOne(scratch, weights[at + j], sources[j]);
    }
    System.arraycopy(scratch, 0, target, shift, length);
  }

  private static void addThree(
      double[] sum, double a, double[] x, double b, double[] y, double c, double[] z) {
    for (int i = 0; i < x.length; i++) {
      sum[i] += a * x[i] + b * y[i] + c * z[i];
    }
  }

  private static void addOne(double[] sum, double a, double[] x) {
    for (int i = 0; i < x.length; i++) {
      sum[i] += a * x[i];
    }
  }

  static void addTo(double[] sum, int shift, double a, double[] x) {
    for (int i = 0; i < x.length; i++) {
      sum[shift + i] += a * x[i];
    }
  }
}
