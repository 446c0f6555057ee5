package telegraph.internal.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import telegraph.api.Mesh;
import telegraph.api.Quadrature;
import telegraph.internal.linalg.Vectors;

/**
 * A line as a mesh of pieces, so that a scheme for the plane serves it too. Each piece is a cell of
 * height 1 whose top and bottom are no faces. Its size α is its length over Δx; the halves of a
 * piece are cells of their own, and so whole.
 */
public final class LineMesh extends PieceMesh {
  /**
   * A piece, which lies in a cell that was halved so many times.
   *
   * @param root the cell of the grid that it is a part of
   * @param start where it begins, as a share of that
   * @param fraction its length, as a share of that
   */
  public record Interval(int root, double start, double fraction, int level, int region) {
    public List<Interval> halves() {
      return List.of(
          new Interval(root, start, fraction / 2, level + 1, region),
          new Interval(root, start + fraction / 2, fraction / 2, level + 1, region));
    }
  }

  private final List<Interval> intervals;
  private final List<Frame> frames;
  private final List<CutCell> contents;
  private final double[] lengths;

  /**
   * @param intervals from left to right, with no gap
   */
  public LineMesh(
      double left, double right, int cells, boolean periodic, List<Interval> intervals) {
    super(
        new Grid(left, right, 0, 1, cells, 1, periodic, true),
        Collections.nCopies(
            1 + intervals.stream().mapToInt(Interval::region).max().orElseThrow(),
            Region.BACKGROUND));
    this.intervals = List.copyOf(intervals);
    frames =
        intervals.stream()
            .map(
                own ->
                    new Frame(
                        grid().x(own.root + own.start), 0, 0, 0, own.fraction * grid().dx(), 1))
            .toList();
    contents =
        IntStream.range(0, regions().size())
            .mapToObj(region -> new CutCell(region, false, grid()))
            .toList();
    lengths = new double[contents.size()];
    intervals.forEach(own -> lengths[own.region] += own.fraction * grid().dx());
  }

  public List<Interval> intervals() {
    return intervals;
  }

  /** Equal cells, which the edges of layers cut. The layers are the regions from 1 on. */
  public static LineMesh of(double[] edges, int cells, boolean periodic) {
    double left = edges[0];
    double right = edges[edges.length - 1];
    Grid grid = new Grid(left, right, 0, 1, cells, 1, periodic, true);
    List<Interval> intervals = new ArrayList<>();
    double from = 0;
    for (int layer = 1; layer < edges.length; layer++) {
      double to = layer == edges.length - 1 ? cells : (edges[layer] - left) / grid.dx();
      double line = Math.rint(to);
      to = Math.abs(to - line) <= 8 * Math.ulp(line) && line > from ? line : to;
      while (from < to) {
        int root = (int) from;
        double end = Math.min(to, root + 1);
        intervals.add(new Interval(root, from - root, end - from, 0, layer));
        from = end;
      }
    }
    return new LineMesh(left, right, cells, periodic, intervals);
  }

  /** With its pieces halved as a code says. */
  public LineMesh refined(Splits code) {
    Set<Interval> split = new HashSet<>();
    code.walk(intervals, 2, (own, k) -> own.halves().get(k), Interval::level, split::add);
    return splitting(split::contains);
  }

  /** With these pieces halved, and then those of their halves that qualify too. */
  public LineMesh splitting(Predicate<Interval> split) {
    List<Interval> leaves = new ArrayList<>();
    Deque<Interval> open = new ArrayDeque<>(intervals);
    for (Interval next = open.poll(); next != null; next = open.poll()) {
      if (split.test(next)
          && next.level < Tree.MOST_LEVELS
          && next.fraction > 100 * grid().tolerance()) {
        open.push(next.halves().get(1));
        open.push(next.halves().get(0));
      } else {
        leaves.add(next);
      }
    }
    return with(leaves);
  }

  /** The code that makes this mesh of a coarser one. */
  public Splits splitsFrom(LineMesh roots) {
    Set<Interval> leaves = new HashSet<>(intervals);
    return Splits.of(
        roots.intervals, 2, (own, k) -> own.halves().get(k), own -> !leaves.contains(own));
  }

  private LineMesh with(List<Interval> others) {
    return new LineMesh(grid().left(), grid().right(), grid().nx(), grid().periodicX(), others);
  }

  /** The same cells as the line's own mesh has them, without walls and interfaces. */
  public Mesh asMesh() {
    Map<Integer, List<Double>> fractions = new TreeMap<>();
    intervals.stream()
        .filter(own -> own.fraction < 1)
        .forEach(
            own ->
                fractions.computeIfAbsent(own.root, root -> new ArrayList<>()).add(own.fraction));
    return Mesh.uniform(grid().left(), grid().right(), grid().nx())
        .withSplits(
            fractions.entrySet().stream()
                .map(cell -> new Mesh.Split(cell.getKey(), cell.getValue()))
                .toList());
  }

  @Override
  public int dimension() {
    return 1;
  }

  @Override
  public int cells() {
    return intervals.size();
  }

  @Override
  public int cell(int piece) {
    return piece;
  }

  @Override
  public int firstPiece(int cell) {
    return cell;
  }

  @Override
  public Frame frameOfCell(int cell) {
    return frames.get(cell);
  }

  @Override
  public int level(int piece) {
    return intervals.get(piece).level;
  }

  @Override
  public double spacing(int piece, int axis) {
    return axis == 0 ? frames.get(piece).dx() / alpha(piece) : 1;
  }

  @Override
  public double alpha(int piece) {
    return level(piece) == 0 ? intervals.get(piece).fraction : 1;
  }

  @Override
  public int[] cutPieces() {
    return IntStream.range(0, pieces()).filter(piece -> alpha(piece) < 1).toArray();
  }

  @Override
  public double perimeter(int piece) {
    return 2;
  }

  @Override
  public double regionArea(int region) {
    return lengths[region];
  }

  /** Gauss points along the line alone. */
  @Override
  public Rule rule(int piece, int degree) {
    Quadrature gauss = Edge.gauss(degree / 2 + 1);
    Rule rule =
        new Rule(
            new double[gauss.size()], Vectors.filled(gauss.size(), 0.5), new double[gauss.size()]);
    Arrays.setAll(rule.x(), q -> (1 + gauss.node(q)) / 2);
    Arrays.setAll(rule.weight(), q -> gauss.weight(q) / 2 * frames.get(piece).dx());
    return rule;
  }

  /** By adding up the lengths between them, which keeps the digits of a tiny piece. */
  @Override
  public Shift shift(int from, int to) {
    int steps = from - to;
    steps -=
        grid().periodicX() && 2 * Math.abs(steps) > cells() ? Integer.signum(steps) * cells() : 0;
    double distance = 0;
    for (int k = Math.min(0, steps); k < Math.max(0, steps); k++) {
      distance += Integer.signum(steps) * intervals.get(Math.floorMod(to + k, cells())).fraction;
    }
    return new Shift(
        intervals.get(from).fraction / intervals.get(to).fraction,
        distance / intervals.get(to).fraction,
        0);
  }

  @Override
  CutCell content(int cell) {
    return contents.get(intervals.get(cell).region);
  }

  @Override
  List<Beyond> beyond(int cell, Side side) {
    int other = Math.floorMod(cell + side.di(), cells());
    if (other != cell + side.di() && !grid().periodicX()) {
      return List.of();
    }
    // A face is a point here, which no map need place.
    return List.of(new Beyond(other, new Shift(1, -side.di(), 0)));
  }

  @Override
  IntStream cellsWithin(int root, double[] box) {
    return IntStream.rangeClosed(cellAt(box[0], 0), cellAt(box[1], 0))
        .filter(cell -> intervals.get(cell).root == root);
  }

  @Override
  int cellAt(double x, double y) {
    int found =
        Collections.binarySearch(
            frames, new Frame(x, 0, 0, 0, 1, 1), Comparator.comparingDouble(Frame::left));
    return found >= 0 ? found : Math.max(0, ~found - 1);
  }

  @Override
  Object division() {
    return intervals;
  }
}
