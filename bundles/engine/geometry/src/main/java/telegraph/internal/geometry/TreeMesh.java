package telegraph.internal.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import telegraph.internal.geometry.Tree.Cell;

/**
 * The pieces of a tree's leaves. Each leaf is cut alone, in its own coordinates. Where round-off
 * makes two leaves disagree about a boundary, the face between them takes up the difference.
 */
public final class TreeMesh extends PieceMesh {
  private static final int MOST_VERTICES = 256;

  /** Vertices that still crowd a cell of this level all but coincide. */
  private static final int DEEPEST_CROWD = 12;

  /** A cell with the curves that matter to it, and its content if it is or was a leaf. */
  private static final class Node {
    final Boundaries boundaries;
    @Nullable CutCell content;

    Node(Boundaries boundaries) {
      this.boundaries = boundaries;
    }
  }

  private final Tree tree;
  private final Map<Cell, Node> nodes;
  private final Map<List<Integer>, CutCell> wholeCells;
  private final List<Cell> leaves = new ArrayList<>();
  private final List<Frame> frames = new ArrayList<>();
  private final List<CutCell> contents = new ArrayList<>();
  private final Map<Cell, Integer> numbers = new HashMap<>();
  private final int[] firstPieces;
  private final int[] cells;
  private final List<DoubleSummaryStatistics> regionAreas;

  private TreeMesh(
      Tree tree, List<Region> regions, Map<Cell, Node> known, Map<List<Integer>, CutCell> whole) {
    super(tree.grid(), regions);
    this.tree = tree;
    nodes = new HashMap<>(known);
    wholeCells = new HashMap<>(whole);
    Tree.roots(tree.grid()).forEach(this::collect);
    firstPieces = new int[leaves.size() + 1];
    // These sums are compensated, as the leaves differ in area by many orders.
    regionAreas = regions.stream().map(region -> new DoubleSummaryStatistics()).toList();
    for (int cell = 0; cell < leaves.size(); cell++) {
      firstPieces[cell + 1] = firstPieces[cell] + contents.get(cell).pieces().size();
      for (CutCell.Part part : contents.get(cell).parts()) {
        regionAreas
            .get(part.region)
            .accept(part.area * frames.get(cell).dx() * frames.get(cell).dy());
      }
    }
    cells = new int[firstPieces[leaves.size()]];
    for (int cell = 0; cell < leaves.size(); cell++) {
      Arrays.fill(cells, firstPieces[cell], firstPieces[cell + 1], cell);
    }
  }

  /** Paints the regions in order, as {@link CutMesh#of} does. */
  public static TreeMesh of(Tree tree, List<Region> regions) {
    return new TreeMesh(tree, List.copyOf(regions), roots(tree.grid(), regions), Map.of());
  }

  /**
   * The same, split further until no leaf holds many vertices. The trapezoids of a cell can grow as
   * the square of those.
   */
  public static TreeMesh uncrowded(Tree tree, List<Region> regions) {
    Map<Cell, Node> nodes = roots(tree.grid(), regions);
    List<Cell> crowded = new ArrayList<>();
    Deque<Cell> waiting = new ArrayDeque<>(Tree.roots(tree.grid()));
    for (Cell cell = waiting.poll(); cell != null; cell = waiting.poll()) {
      if (cell.level() < DEEPEST_CROWD && isCrowded(Objects.requireNonNull(nodes.get(cell)))) {
        crowded.add(cell);
        waiting.addAll(quarters(tree, cell, nodes));
      }
    }
    return new TreeMesh(tree.splitting(crowded), List.copyOf(regions), nodes, Map.of());
  }

  private static boolean isCrowded(Node node) {
    return node.boundaries.ends() > MOST_VERTICES;
  }

  /** Gives the quarters of a cell their nodes, if they have none. */
  private static List<Cell> quarters(Tree tree, Cell cell, Map<Cell, Node> nodes) {
    Boundaries whole = Objects.requireNonNull(nodes.get(cell)).boundaries;
    double tolerance = tree.tolerance(cell.level() + 1);
    List<Cell> quarters = new ArrayList<>(4);
    for (int k = 0; k < 4; k++) {
      int i = k % 2;
      int j = k / 2;
      quarters.add(cell.quarter(k));
      nodes.computeIfAbsent(
          cell.quarter(k),
          quarter -> new Node(whole.seenBy(curve -> curve.inQuarter(i, j, tolerance))));
    }
    return quarters;
  }

  private static Map<Cell, Node> roots(Grid grid, List<Region> regions) {
    Boundaries all = Boundaries.of(grid, regions);
    Map<Cell, Node> roots = new HashMap<>();
    for (int i = 0; i < grid.nx(); i++) {
      Boundaries column = all.inColumn(i);
      for (int j = 0; j < grid.ny(); j++) {
        Cell root = new Cell(0, i, j);
        roots.put(
            root, new Node(column.seenBy(curve -> curve.from((int) root.i(), (int) root.j()))));
      }
    }
    return roots;
  }

  /** With these cells split. The other leaves keep their pieces. */
  public TreeMesh splitting(Collection<Cell> more) {
    return new TreeMesh(tree.splitting(more), regions(), nodes, wholeCells);
  }

  public Tree tree() {
    return tree;
  }

  public Cell leaf(int piece) {
    return leaves.get(cells[piece]);
  }

  private void collect(Cell cell) {
    Node node = Objects.requireNonNull(nodes.get(cell));
    if (tree.split().contains(cell)) {
      quarters(tree, cell, nodes).forEach(this::collect);
      return;
    }
    CutCell content = node.content == null ? cut(cell, node.boundaries) : node.content;
    node.content = content;
    numbers.put(cell, leaves.size());
    leaves.add(cell);
    frames.add(tree.frame(cell));
    contents.add(content);
  }

  private CutCell cut(Cell cell, Boundaries boundaries) {
    Frame frame = tree.frame(cell);
    Grid own = new Grid(0, frame.dx(), 0, frame.dy(), 1, 1, false, false);
    int region = boundaries.layers().top(boundaries.below());
    if (!boundaries.curves().isEmpty()) {
      Cutter cutter = new Cutter(own, regions(), boundaries, tree.tolerance(cell.level()));
      region = cutter.paint()[0];
      if (region < 0) {
        return cutter.cutCells().get(0);
      }
    }
    return wholeCells.computeIfAbsent(
        List.of(region, cell.level()),
        key -> new CutCell(key.get(0), regions().get(key.get(0)).solid(), own));
  }

  @Override
  public int cells() {
    return leaves.size();
  }

  @Override
  public int cell(int piece) {
    return cells[piece];
  }

  @Override
  public int firstPiece(int cell) {
    return firstPieces[cell];
  }

  @Override
  public Frame frameOfCell(int cell) {
    return frames.get(cell);
  }

  @Override
  public int level(int piece) {
    return leaf(piece).level();
  }

  @Override
  public Shift shift(int from, int to) {
    Cell a = leaf(from);
    Cell b = leaf(to);
    int level = Math.max(a.level(), b.level());
    long right = (a.i() << level - a.level()) - (b.i() << level - b.level());
    long up = (a.j() << level - a.level()) - (b.j() << level - b.level());
    return new Shift(
        Math.scalb(1.0, b.level() - a.level()),
        Math.scalb(
            shortest(right, (long) grid().nx() << level, grid().periodicX()), b.level() - level),
        Math.scalb(
            shortest(up, (long) grid().ny() << level, grid().periodicY()), b.level() - level));
  }

  private static double shortest(long steps, long count, boolean periodic) {
    return periodic && 2 * Math.abs(steps) > count ? steps - Long.signum(steps) * count : steps;
  }

  @Override
  public double regionArea(int region) {
    return regionAreas.get(region).getSum();
  }

  @Override
  CutCell content(int cell) {
    return contents.get(cell);
  }

  @Override
  List<Beyond> beyond(int cell, Side side) {
    Cell other = tree.beside(leaves.get(cell), side).orElse(null);
    if (other == null) {
      return List.of();
    }
    Integer same = numbers.get(other);
    if (same != null) {
      return List.of(new Beyond(same, new Shift(1, -side.di(), -side.dj())));
    }
    if (!tree.split().contains(other)) {
      Shift shift =
          new Shift(0.5, ((other.i() & 1) - side.di()) / 2.0, ((other.j() & 1) - side.dj()) / 2.0);
      return List.of(new Beyond(number(other.parent()), shift));
    }
    List<Beyond> halves = new ArrayList<>(2);
    for (int half = 0; half < 2; half++) {
      int i = side.di() == 0 ? half : (1 - side.di()) / 2;
      int j = side.dj() == 0 ? half : (1 - side.dj()) / 2;
      halves.add(
          new Beyond(
              number(other.quarter(i + 2 * j)),
              new Shift(2, -2 * side.di() - i, -2 * side.dj() - j)));
    }
    return halves;
  }

  @Override
  IntStream cellsWithin(int root, double[] box) {
    return leavesWithin(new Cell(0, grid().column(root), grid().row(root)), box);
  }

  private IntStream leavesWithin(Cell cell, double[] box) {
    Frame frame = tree.frame(cell);
    if (box[1] < frame.x(0) || box[0] > frame.x(1) || box[3] < frame.y(0) || box[2] > frame.y(1)) {
      return IntStream.empty();
    }
    return tree.split().contains(cell)
        ? IntStream.range(0, 4).flatMap(k -> leavesWithin(cell.quarter(k), box))
        : IntStream.of(number(cell));
  }

  @Override
  int cellAt(double x, double y) {
    int root = grid().cellAt(x, y);
    Cell cell = new Cell(0, grid().column(root), grid().row(root));
    double across = tree.frame(cell).across(x);
    double up = tree.frame(cell).up(y);
    while (tree.split().contains(cell)) {
      int i = across < 0.5 ? 0 : 1;
      int j = up < 0.5 ? 0 : 1;
      cell = cell.quarter(i + 2 * j);
      across = 2 * across - i;
      up = 2 * up - j;
    }
    return number(cell);
  }

  @Override
  double tolerance() {
    return tree.roundOff();
  }

  private int number(Cell leaf) {
    return Objects.requireNonNull(numbers.get(leaf));
  }

  @Override
  Object division() {
    return tree.split();
  }
}
