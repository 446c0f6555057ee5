package telegraph.internal.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which cells of a grid are split in four, and which of those again. Leaves that share a side
 * differ by at most one level. It is an immutable value.
 */
public record Tree(Grid grid, Set<Cell> split) {
  public static final int MOST_LEVELS = 40;

  /** A cell of the grid that has been halved so many times. */
  public record Cell(int level, long i, long j) {
    /** Quarters count row by row from the lower left. */
    Cell quarter(int k) {
      return new Cell(level + 1, 2 * i + k % 2, 2 * j + k / 2);
    }

    Cell parent() {
      return new Cell(level - 1, i >> 1, j >> 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Cell cell && cell.level == level && cell.i == i && cell.j == j;
    }

    /** A record's own hash would collide all over a large grid. */
    @Override
    public int hashCode() {
      return Long.hashCode((i * 0x9E3779B97F4A7C15L + j) * 0xC2B2AE3D27D4EB4FL + level);
    }
  }

  /** From a code of {@link #splits}. */
  public static Tree of(Grid grid, Splits code) {
    Set<Cell> split = new HashSet<>();
    code.walk(roots(grid), 4, Cell::quarter, Cell::level, split::add);
    return new Tree(grid, Set.of()).splitting(split);
  }

  public Splits splits() {
    return Splits.of(roots(grid), 4, Cell::quarter, split::contains);
  }

  /** With these cells split too, and all that the balance then needs. */
  public Tree splitting(Collection<Cell> cells) {
    Set<Cell> all = new HashSet<>(split);
    Deque<Cell> waiting = new ArrayDeque<>(cells);
    for (Cell cell = waiting.poll(); cell != null; cell = waiting.poll()) {
      if (tolerance(cell.level + 1) < 1e-3
          && cell.level < MOST_LEVELS
          && all.add(cell)
          && cell.level > 0) {
        for (Side side : Side.values()) {
          beside(cell, side).ifPresent(other -> waiting.add(other.parent()));
        }
      }
    }
    return new Tree(grid, all);
  }

  /** The cells to split so that those within a reach of a point are no wider than a size. */
  public List<Cell> around(double x, double y, double reach, double size) {
    List<Cell> cells = new ArrayList<>();
    for (int level = 0;
        level < MOST_LEVELS && Math.scalb(Math.max(grid.dx(), grid.dy()), -level) > size;
        level++) {
      Frame frame = frame(new Cell(level, 0, 0));
      long last =
          (long)
              Math.min(
                  Math.scalb((double) grid.nx(), level) - 1, Math.floor(frame.across(x + reach)));
      long top =
          (long)
              Math.min(Math.scalb((double) grid.ny(), level) - 1, Math.floor(frame.up(y + reach)));
      for (long i = (long) Math.max(0, frame.across(x - reach)); i <= last; i++) {
        for (long j = (long) Math.max(0, frame.up(y - reach)); j <= top; j++) {
          cells.add(new Cell(level, i, j));
        }
      }
    }
    return cells;
  }

  /** The leaves that hold a point, or have it on their border. */
  public List<Cell> leavesAt(double x, double y) {
    List<Cell> leaves = new ArrayList<>();
    grid.forEachCellNear(
        x,
        y,
        1e-9 * Math.max(grid.dx(), grid.dy()),
        (root, px, py) ->
            descend(
                new Cell(0, grid.column(root), grid.row(root)),
                px,
                py,
                cell -> split.contains(cell) || !leaves.add(cell)));
    return leaves;
  }

  /** A cell, and those of its parts of so many levels in all that hold a point. */
  public List<Cell> towards(Cell top, double x, double y, int levels) {
    List<Cell> cells = new ArrayList<>();
    descend(top, x, y, cell -> cells.add(cell) && cell.level + 1 < top.level + levels);
    return cells;
  }

  /**
   * @param deeper takes each cell that holds the point, and says whether its quarters are wanted
   */
  private void descend(Cell cell, double x, double y, Predicate<Cell> deeper) {
    Frame frame = frame(cell);
    double reach = 0.5 + tolerance(cell.level);
    if (Math.abs(frame.across(x) - 0.5) <= reach
        && Math.abs(frame.up(y) - 0.5) <= reach
        && deeper.test(cell)) {
      for (int k = 0; k < 4; k++) {
        descend(cell.quarter(k), x, y, deeper);
      }
    }
  }

  Frame frame(Cell cell) {
    return new Frame(
        grid.left(),
        grid.bottom(),
        cell.i,
        cell.j,
        Math.scalb(grid.dx(), -cell.level),
        Math.scalb(grid.dy(), -cell.level));
  }

  /** The cell of the same level across a side, unless the box ends there. */
  Optional<Cell> beside(Cell cell, Side side) {
    long nx = (long) grid.nx() << cell.level;
    long ny = (long) grid.ny() << cell.level;
    long i = cell.i + side.di();
    long j = cell.j + side.dj();
    return !grid.periodicX() && (i < 0 || i == nx) || !grid.periodicY() && (j < 0 || j == ny)
        ? Optional.empty()
        : Optional.of(new Cell(cell.level, Math.floorMod(i, nx), Math.floorMod(j, ny)));
  }

  /** In the cells of a level, the distance that the digits of the coordinates leave open. */
  double tolerance(int level) {
    return Math.max(1e-11, Math.scalb(roundOff(), level));
  }

  /** The same in cells of the grid, with no floor. */
  double roundOff() {
    double x = Math.ulp(Math.max(-grid.left(), grid.right())) / grid.dx();
    double y = Math.ulp(Math.max(-grid.bottom(), grid.top())) / grid.dy();
    return 8 * Math.max(x, y);
  }

  static List<Cell> roots(Grid grid) {
    return IntStream.range(0, grid.cells())
        .mapToObj(k -> new Cell(0, grid.column(k), grid.row(k)))
        .toList();
  }
}
