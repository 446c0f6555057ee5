package telegraph.internal.band;

import java.util.Arrays;
import java.util.BitSet;

/** Sets of cells of a periodic mesh, as ascending arrays. */
public final class CellSets {
  private CellSets() {}

  public static int[] range(int from, int to) {
    int[] cells = new int[to - from];
    for (int k = 0; k < cells.length; k++) {
      cells[k] = from + k;
    }
    return cells;
  }

  public static int[] union(int[] a, int[] b) {
    int[] both = new int[a.length + b.length];
    int count = 0;
    for (int i = 0, j = 0; i < a.length || j < b.length; count++) {
      both[count] = j == b.length || (i < a.length && a[i] < b[j]) ? a[i] : b[j];
      i += i < a.length && a[i] == both[count] ? 1 : 0;
      j += j < b.length && b[j] == both[count] ? 1 : 0;
    }
    return Arrays.copyOf(both, count);
  }

  /** Every cell c + d with c in the set and d from {@code low} to {@code high}. */
  public static int[] spread(int[] set, int low, int high, int cells) {
    BitSet marks = new BitSet();
    int length = Math.min(cells, high - low + 1);
    for (int k = 0; length > 0 && k < set.length; k++) {
      int start = Math.floorMod(set[k] + low, cells);
      marks.set(start, Math.min(cells, start + length));
      marks.set(0, Math.max(0, start + length - cells));
    }
    return of(marks);
  }

  static int[] of(BitSet marks) {
    int[] set = new int[marks.cardinality()];
    for (int k = 0, cell = -1; k < set.length; k++) {
      cell = marks.nextSetBit(cell + 1);
      set[k] = cell;
    }
    return set;
  }

  /**
   * The cells that are left when every long run of equal rows is shortened. The matrices keep their
   * local structure on them, so that local properties cost nothing for the uniform part.
   */
  public static int[] excerpt(BlockRows... matrices) {
    int margin = 4;
    int[] marked = {0};
    for (BlockRows matrix : matrices) {
      marked = union(marked, matrix.exceptions());
      margin = Math.max(margin, matrix.reach());
    }
    return spread(marked, -margin, margin - 1, matrices[0].cells());
  }
}
