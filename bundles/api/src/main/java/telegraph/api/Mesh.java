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
 * A mesh of equal background cells, some of them split into pieces. Its ends are periodic, or
 * walls.
 *
 * <p>Cells are numbered from the left, pieces included, and every index wraps around. Sizes are
 * kept as fractions of the spacing Δx, since a difference of vertices would lose the tiny ones.
 *
 * <p>Walls and interfaces between materials are <em>closed</em> faces: a stabilization extends no
 * polynomial across them. A side is −1 for left and +1 for right.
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
  private final boolean periodic;
  private final int[] interfaces;

  // One entry for each piece, so that an uncut cell takes no memory.
  private final int[] pieces;
  private final int[] parents;
  private final double[] starts;
  private final double[] fractions;

  private Mesh(
      double left,
      double right,
      int backgroundCells,
      List<Split> splits,
      boolean periodic,
      int[] interfaces) {
    this.periodic = periodic;
    this.interfaces = interfaces;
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
    return new Mesh(left, right, cells, List.of(), true, new int[0]);
  }

  /**
   * The same background mesh and ends with exactly these splits, in any order and one at most a
   * cell. It has no interface.
   */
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
    return new Mesh(
        left, right, backgroundCells, List.copyOf(byCell.values()), periodic, new int[0]);
  }

  /** The same mesh with a wall at each end. */
  public Mesh withWalls() {
    return new Mesh(left, right, backgroundCells, splits, false, interfaces);
  }

  /** The same mesh with interfaces at exactly the left faces of these cells. */
  public Mesh withInterfaces(Collection<Integer> cellsToTheRight) {
    int[] faces =
        cellsToTheRight.stream()
            .mapToInt(cell -> Math.floorMod(cell, cells))
            .sorted()
            .distinct()
            .toArray();
    return new Mesh(left, right, backgroundCells, splits, periodic, faces);
  }

  /** False if the ends are walls. */
  public boolean isPeriodic() {
    return periodic;
  }

  /** The cells whose left face is an interface, ascending. */
  public List<Integer> interfaces() {
    return Arrays.stream(interfaces).boxed().toList();
  }

  /** Whether a cell's face on this side is a wall. */
  public boolean isWall(int cell, int side) {
    return !periodic && face(cell, side) == 0;
  }

  /** Whether a cell's face on this side is a wall or an interface. */
  public boolean isClosed(int cell, int side) {
    return isWall(cell, side) || Arrays.binarySearch(interfaces, face(cell, side)) >= 0;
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

  /** The last cell that starts at or before x, or the first cell if x lies to the left of all. */
  public int cellAt(double x) {
    int low = 0;
    for (int high = cells; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (position(middle, -1) <= x) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Whether α is below 1/2. */
  public boolean isSmall(int cell) {
    return fraction(cell) < 0.5;
  }

  /** The cells to stabilize, ascending: all that are small, but for the {@link #foilCells}. */
  public List<Integer> smallCells() {
    return small(false);
  }

  /** The cells of layers so thin that only small cells lie between their two closed faces. */
  public List<Integer> foilCells() {
    return small(true);
  }

  /**
   * The side of a piece's partner, the neighbour to lean on. That is across its background face,
   * unless one face is closed: then it is across the other. It is 0 for an uncut cell, and for a
   * piece between two cuts or two closed faces.
   */
  public int outwardSide(int cell) {
    int piece = piece(cell);
    if (piece < 0) {
      return 0;
    }
    if (isClosed(cell, -1) || isClosed(cell, 1)) {
      return !isClosed(cell, -1) ? -1 : !isClosed(cell, 1) ? 1 : 0;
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

  private List<Integer> small(boolean inFoils) {
    List<Integer> small = new ArrayList<>();
    for (int cell : pieces) {
      if (isSmall(cell)
          && inFoils == (isSmallUpToClosedFace(cell, -1) && isSmallUpToClosedFace(cell, 1))) {
        small.add(cell);
      }
    }
    return Collections.unmodifiableList(small);
  }

  private boolean isSmallUpToClosedFace(int cell, int side) {
    boolean anyClosed = !periodic || interfaces.length > 0;
    for (int at = cell; anyClosed && isSmall(at); at += side) {
      if (isClosed(at, side)) {
        return true;
      }
    }
    return false;
  }

  /** A face has the number of the cell to its right. */
  private int face(int cell, int side) {
    return Math.floorMod(side < 0 ? cell : cell + 1, cells);
  }

  private int piece(int cell) {
    return Arrays.binarySearch(pieces, Math.floorMod(cell, cells));
  }

  @Override
  public String toString() {
    return "Mesh["
        + backgroundCells
        + " cells on ("
        + left
        + ", "
        + right
        + "), "
        + (periodic ? "periodic" : "walls")
        + (interfaces.length == 0 ? "" : ", " + interfaces.length + " interfaces")
        + ", splits="
        + (splits.size() <= 10 ? splits : splits.size())
        + "]";
  }
}
