package telegraph.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A periodic mesh of equal background cells, some of them split into pieces.
 *
 * <p>Cells are numbered from the left, pieces included, and every index wraps around. Sizes are
 * kept as fractions of the spacing Δx, since a difference of vertices would lose the tiny ones.
 */
public final class Mesh {
  /** The smallest fraction of a background cell that a piece may have. */
  public static final double SMALLEST_FRACTION = 1e-30;

  /**
   * The pieces of one background cell.
   *
   * @param cell the background cell, from 0
   * @param fractions the sizes of its pieces from left to right, in sum 1
   */
  public record Split(int cell, List<Double> fractions) {
    public Split {
      fractions = List.copyOf(fractions);
      double sum = 0;
      for (double fraction : fractions) {
        sum += fraction >= SMALLEST_FRACTION ? fraction : Double.NaN;
      }
      if (fractions.size() < 2 || !(Math.abs(sum - 1) <= 1e-15 * fractions.size())) {
        throw new IllegalArgumentException(
            "cell " + cell + " needs two or more fractions from 1e-30, in sum 1: " + fractions);
      }
    }
  }

  private final double left;
  private final double right;
  private final int backgroundCells;
  private final List<Split> splits;
  private final int cells;

  // One entry for each piece, so that an uncut cell takes no memory.
  private final int[] pieces;
  private final int[] parents;
  private final double[] starts;
  private final double[] fractions;

  private Mesh(double left, double right, int backgroundCells, List<Split> splits) {
    this.left = left;
    this.right = right;
    this.backgroundCells = backgroundCells;
    this.splits = splits;
    int count = 0;
    for (Split split : splits) {
      count += split.fractions().size();
    }
    cells = backgroundCells + count - splits.size();
    pieces = new int[count];
    parents = new int[count];
    starts = new double[count];
    fractions = new double[count];
    for (int s = 0, k = 0; s < splits.size(); s++) {
      double start = 0;
      int first = splits.get(s).cell() + k - s;
      for (double fraction : splits.get(s).fractions()) {
        pieces[k] = first++;
        parents[k] = splits.get(s).cell();
        starts[k] = start;
        fractions[k++] = fraction;
        start += fraction;
      }
    }
  }

  public static Mesh uniform(double left, double right, int cells) {
    if (!(left < right) || Double.isInfinite(right - left) || cells < 1) {
      throw new IllegalArgumentException("a mesh needs finite ends, left < right, and a cell");
    }
    return new Mesh(left, right, cells, List.of());
  }

  /** The same background mesh with exactly these splits, in any order and one at most a cell. */
  public Mesh withSplits(Collection<Split> newSplits) {
    SortedMap<Integer, Split> byCell = new TreeMap<>();
    for (Split split : newSplits) {
      if (split.cell() < 0
          || split.cell() >= backgroundCells
          || byCell.put(split.cell(), split) != null) {
        throw new IllegalArgumentException(
            "cell " + split.cell() + " is split twice, or is not in the mesh");
      }
    }
    return new Mesh(left, right, backgroundCells, List.copyOf(byCell.values()));
  }

  public double left() {
    return left;
  }

  public double right() {
    return right;
  }

  public int backgroundCells() {
    return backgroundCells;
  }

  /** Δx, the size of a background cell. */
  public double spacing() {
    return (right - left) / backgroundCells;
  }

  /** The splits, from left to right. */
  public List<Split> splits() {
    return splits;
  }

  /** The number of cells, each piece counted. */
  public int cells() {
    return cells;
  }

  /** α, the size of a cell in units of Δx. */
  public double fraction(int cell) {
    int piece = piece(cell);
    return piece < 0 ? 1 : fractions[piece];
  }

  /** The background cell that holds a cell. */
  public int parent(int cell) {
    int piece = piece(cell);
    int before = piece < 0 ? -piece - 2 : piece;
    int index = Math.floorMod(cell, cells);
    return before < 0 ? index : parents[before] + index - pieces[before];
  }

  /** Where a cell starts within its background cell, in units of Δx. */
  public double start(int cell) {
    int piece = piece(cell);
    return piece < 0 ? 0 : starts[piece];
  }

  /** The x of the reference coordinate ξ in a cell. */
  public double position(int cell, double xi) {
    return left + spacing() * (parent(cell) + (start(cell) + fraction(cell) * (xi + 1) / 2));
  }

  /** Whether α is below 1/2. */
  public boolean isSmall(int cell) {
    return fraction(cell) < 0.5;
  }

  public List<Integer> smallCells() {
    List<Integer> small = new ArrayList<>();
    for (int cell : pieces) {
      if (isSmall(cell)) {
        small.add(cell);
      }
    }
    return Collections.unmodifiableList(small);
  }

  /** The side of a piece's background face: −1 for left, +1 for right, 0 if it has none or two. */
  public int outwardSide(int cell) {
    int piece = piece(cell);
    if (piece < 0) {
      return 0;
    }
    if (starts[piece] == 0) {
      return -1;
    }
    return piece + 1 == pieces.length || starts[piece + 1] == 0 ? 1 : 0;
  }

  /** Names a cell in a message, as the user would know it. */
  public String describe(int cell) {
    return String.format(
        Locale.ROOT,
        "cell %d (fraction %.3g of background cell %d, at x = %.6g)",
        Math.floorMod(cell, cells),
        fraction(cell),
        parent(cell),
        position(cell, 0));
  }

  int[] pieces() {
    return pieces;
  }

  private int piece(int cell) {
    return Arrays.binarySearch(pieces, Math.floorMod(cell, cells));
  }
}
