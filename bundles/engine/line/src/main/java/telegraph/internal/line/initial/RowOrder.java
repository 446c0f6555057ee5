package telegraph.internal.line.initial;

import java.util.Comparator;
import java.util.stream.IntStream;
import telegraph.api.InputException;
import telegraph.internal.table.NumberTable;
import telegraph.internal.text.Numbers;

/**
 * Puts a table's rows from left to right. Any order will do, except that only the order tells the
 * two sides of a jump apart, and that several profiles must not be shuffled into one.
 */
final class RowOrder {
  private static final String ONE_PROFILE = "keep the rows of one time only";

  private final NumberTable table;
  private final double[] x;
  private final double[] rho;
  private final double[] g;
  private final int rises;
  private final int falls;

  /** +1 if the rows mostly ascend, and −1 if they mostly descend. */
  private final int direction;

  private RowOrder(NumberTable table) {
    this.table = table;
    x = table.column("x");
    rho = table.column("rho");
    g = table.has("g") ? table.column("g") : rho;
    rises = (int) IntStream.range(1, x.length).filter(row -> x[row] > x[row - 1]).count();
    falls = (int) IntStream.range(1, x.length).filter(row -> x[row] < x[row - 1]).count();
    direction = rises >= falls ? 1 : -1;
  }

  /** The rows by ascending x, with the left side of each jump first. */
  static int[] of(NumberTable table) {
    RowOrder order = new RowOrder(table);
    int[] rows =
        IntStream.range(0, table.rows())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(row -> order.x[row] + 0.0) // −0 is 0
                    .thenComparingInt(row -> order.direction * row))
            .mapToInt(Integer::intValue)
            .toArray();
    order.checkJumps(rows);
    order.checkForPairs(rows);
    order.checkForStacks(rows);
    return rows;
  }

  private void checkJumps(int[] rows) {
    for (int k = 1; k < rows.length; k++) {
      int left = rows[k - 1];
      int right = rows[k];
      if (k > 1 && x[right] == x[rows[k - 2]]) {
        throw refusal(right, "stands three times; twice makes a jump, so " + ONE_PROFILE);
      }
      if (x[left] == x[right] && differ(left, right) && !isOriented(left, right)) {
        throw refusal(
            Math.max(left, right),
            "stands again with another value; " + ONE_PROFILE + ", or for a jump sort them by x");
      }
    }
  }

  /** Whether two rows follow each other within a stretch that goes the way of the table. */
  private boolean isOriented(int left, int right) {
    int before = left - direction;
    int after = right + direction;
    return right - left == direction
        && 2 * Math.min(rises, falls) <= Math.max(rises, falls)
        && (before < 0 || before == x.length || x[before] <= x[left])
        && (after < 0 || after == x.length || x[after] >= x[right]);
  }

  /** Two snapshots sorted by x jump at every x, even at both ends, and are no staircase. */
  private void checkForPairs(int[] rows) {
    int sawteeth = 0;
    for (int k = 0; k < rows.length; k += 2) {
      if (k + 1 == rows.length || x[rows[k]] != x[rows[k + 1]]) {
        return;
      }
      sawteeth += k > 0 && differ(rows[k], rows[k + 1]) && differ(rows[k - 1], rows[k]) ? 1 : 0;
    }
    if (sawteeth > 0) {
      throw refusal(rows[1], "stands twice, as every x does; " + ONE_PROFILE);
    }
  }

  /** Snapshots on different grids pass over the domain in turn, and zigzag once they are merged. */
  private void checkForStacks(int[] rows) {
    double apart = 0;
    double merged = 0;
    int firstTurn = 0;
    int start = 0;
    for (int k = 1; k <= x.length; k++) {
      if (k < x.length && direction * (x[k] - x[k - 1]) >= 0) {
        apart += Math.abs(rho[k] - rho[k - 1]);
      } else if (k - start < 4
          || Math.abs(x[k - 1] - x[start]) < (x[rows[rows.length - 1]] - x[rows[0]]) / 2) {
        return;
      } else {
        firstTurn = start == 0 ? k : firstTurn;
        start = k;
      }
      merged += k < x.length ? Math.abs(rho[rows[k]] - rho[rows[k - 1]]) : 0;
    }
    if (merged > 1.5 * apart) {
      throw refusal(firstTurn, "starts a second profile; " + ONE_PROFILE + ", or sort them by x");
    }
  }

  private boolean differ(int row, int other) {
    return rho[row] != rho[other] || g[row] != g[other];
  }

  private InputException refusal(int row, String cause) {
    return new InputException(table.place(row) + ": x = " + Numbers.full(x[row]) + " " + cause);
  }
}
