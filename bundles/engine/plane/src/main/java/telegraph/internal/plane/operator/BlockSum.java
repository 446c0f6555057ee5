package telegraph.internal.plane.operator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Collects blocks in any order, for a matrix of their sum. */
public final class BlockSum {
  private static final class Row {
    private int[] columns = new int[4];
    private final List<double[]> blocks = new ArrayList<>(4);
  }

  /** The rows that have blocks, where the blocks of each start, and their columns and values. */
  record Packed(int[] rows, int[] starts, int[] columns, double[] values) {}

  private final int modes;
  private final Map<Integer, Row> rows = new HashMap<>();
  private int count;

  public BlockSum(int modes) {
    this.modes = modes;
  }

  public boolean isEmpty() {
    return count == 0;
  }

  /** The block at a place, to be added to. */
  public double[] block(int row, int column) {
    Row own = rows.computeIfAbsent(row, first -> new Row());
    int size = own.blocks.size();
    for (int k = 0; k < size; k++) {
      if (own.columns[k] == column) {
        return own.blocks.get(k);
      }
    }
    if (size == own.columns.length) {
      own.columns = Arrays.copyOf(own.columns, 2 * size);
    }
    own.columns[size] = column;
    own.blocks.add(new double[modes * modes]);
    count++;
    return own.blocks.get(size);
  }

  public void add(int row, int column, double factor, double[] values, int start) {
    double[] block = block(row, column);
    for (int i = 0; i < block.length; i++) {
      block[i] += factor * values[start + i];
    }
  }

  /** It empties this sum. */
  Packed pack() {
    int[] stored = new int[rows.size()];
    int size = 0;
    for (int row : rows.keySet()) {
      stored[size++] = row;
    }
    Arrays.sort(stored);
    int[] starts = new int[size + 1];
    int[] columns = new int[count];
    double[] values = new double[Math.multiplyExact(count, modes * modes)];
    for (int k = 0; k < size; k++) {
      Row row = Objects.requireNonNull(rows.remove(stored[k]));
      int b = starts[k];
      System.arraycopy(row.columns, 0, columns, b, row.blocks.size());
      for (double[] block : row.blocks) {
        System.arraycopy(block, 0, values, b++ * block.length, block.length);
      }
      starts[k + 1] = b;
    }
    count = 0;
    return new Packed(stored, starts, columns, values);
  }
}
