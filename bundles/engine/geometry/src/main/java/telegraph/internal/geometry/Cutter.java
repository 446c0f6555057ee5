package telegraph.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import telegraph.internal.text.Heap;

/**
 * Cuts a grid, one column at a time. In a cell that curves pass through, it marks each x where one
 * ends or two meet. Between two marks nothing crosses, so that slab is a stack of trapezoids.
 *
 * <p>No point is ever tested against a shape. A trapezoid's region follows from the curves that a
 * vertical line crosses below it, so round-off can only swap two curves that all but coincide.
 */
final class Cutter {
  private static final int BYTES_PER_TRAPEZOID = 400;

  private final Grid grid;
  private final List<Region> regions;
  private final double aspect;
  private final double tolerance;

  private final Layers layers;

  /** The bits of the layers at a point far below all curves. */
  private final BitSet unbounded;

  /** For each cell, the region that fills it, or ~k if it is cut cell k. */
  private final int[] paint;

  private final List<CutCell> cutCells = new ArrayList<>();
  private long trapezoids;

  /** The part of cell j between two marks, which a vertical line at its middle fills in. */
  private record Slab(int j, double middle, Stack stack) {}

  private record Crossing(double y, Curve curve) {}

  Cutter(Grid grid, List<Region> regions) {
    this(grid, regions, Boundaries.of(grid, regions), grid.tolerance());
  }

  /**
   * @param boundaries in units of the grid's cells
   */
  Cutter(Grid grid, List<Region> regions, Boundaries boundaries, double tolerance) {
    this.grid = grid;
    this.regions = regions;
    this.tolerance = tolerance;
    aspect = grid.dy() / grid.dx();
    layers = boundaries.layers();
    unbounded = boundaries.below();
    requireRoom(0);
    paint = new int[grid.cells()];
    List<Curve> curves = new ArrayList<>(boundaries.curves());
    Sweep columns = new Sweep(curves);
    for (int i = 0; i < grid.nx(); i++) {
      List<Curve> column = new ArrayList<>();
      for (Curve curve : columns.reaching(i, Math.nextDown(i + 1.0))) {
        column.add(curve.from(i, 0));
      }
      cutColumn(i, column);
    }
  }

  int[] paint() {
    return paint;
  }

  List<CutCell> cutCells() {
    return cutCells;
  }

  /** Moves to the right over curves, and keeps those at hand. */
  private static final class Sweep {
    private final List<Curve> waiting;
    private final List<Curve> active = new ArrayList<>();
    private int next;

    Sweep(List<Curve> curves) {
      waiting = curves;
      waiting.sort(Comparator.comparingDouble(Curve::x0));
    }

    /** The curves that end after {@code from} and start no later than {@code to}. */
    List<Curve> reaching(double from, double to) {
      while (next < waiting.size() && waiting.get(next).x0() <= to) {
        active.add(waiting.get(next++));
      }
      active.removeIf(curve -> curve.x1() <= from);
      return active;
    }
  }

  private void cutColumn(int i, List<Curve> curves) {
    paintColumn(i, new Sweep(curves).reaching(0.5, 0.5));
    Map<Integer, List<Stack>> cells = new TreeMap<>();
    List<Slab> slabs = new ArrayList<>();
    byCell(curves)
        .forEach(
            (j, passing) -> {
              double[] marks = marks(passing);
              List<Stack> stacks = new ArrayList<>();
              for (int k = 1; k < marks.length; k++) {
                Stack stack = new Stack(marks[k - 1], marks[k]);
                stacks.add(stack);
                slabs.add(new Slab(j, (marks[k - 1] + marks[k]) / 2, stack));
              }
              cells.put(j, stacks);
            });
    slabs.sort(Comparator.comparingDouble(Slab::middle));
    Sweep sweep = new Sweep(curves);
    for (Slab slab : slabs) {
      fill(slab, sweep.reaching(slab.middle(), slab.middle()));
    }
    cells.forEach(
        (j, stacks) -> {
          Stack.close(stacks, aspect, tolerance);
          int only = Stack.onlyRegion(stacks);
          paint[grid.cell(i, j)] = only >= 0 ? only : ~cutCells.size();
          if (only < 0) {
            cutCells.add(new CutCell(stacks, regions, grid));
          }
        });
  }

  /** Gives each cell of a column the region at its centre. */
  private void paintColumn(int i, List<Curve> crossed) {
    List<Crossing> crossings = new ArrayList<>();
    crossed.forEach(curve -> crossings.add(new Crossing(curve.y(0.5), curve)));
    crossings.sort(Comparator.comparingDouble(Crossing::y));
    BitSet covering = (BitSet) unbounded.clone();
    int next = 0;
    for (int j = 0; j < grid.ny(); j++) {
      while (next < crossings.size() && crossings.get(next).y() < j + 0.5) {
        covering.flip(crossings.get(next++).curve().layer());
      }
      paint[grid.cell(i, j)] = layers.top(covering);
    }
  }

  /** For each row, the curves that pass through the column's cell there, seen from that cell. */
  private Map<Integer, List<Curve>> byCell(List<Curve> curves) {
    Map<Integer, List<Curve>> cells = new TreeMap<>();
    long count = trapezoids;
    for (Curve curve : curves) {
      double a = curve.x0() >= 0 ? curve.y0() : curve.y(0);
      double b = curve.x1() <= 1 ? curve.y1() : curve.y(1);
      double end = Math.min(grid.ny(), Math.max(a, b));
      for (int j = (int) Math.max(0, Math.min(a, b)); j < end; j++) {
        cells.computeIfAbsent(j, row -> new ArrayList<>()).add(curve.from(0, j));
        requireRoom(++count);
      }
    }
    return cells;
  }

  /** From 0 to 1, each x at which a curve enters or leaves the cell, ends, or meets another. */
  private double[] marks(List<Curve> curves) {
    record Span(double from, double to, Curve curve) {}
    List<Span> spans = new ArrayList<>();
    DoubleStream.Builder found = DoubleStream.builder();
    for (Curve curve : curves) {
      double a = curve.y0() == curve.y1() ? curve.x0() : curve.x(0);
      double b = curve.y0() == curve.y1() ? curve.x1() : curve.x(1);
      spans.add(new Span(Math.min(a, b), Math.max(a, b), curve));
      found.add(a).add(b);
    }
    spans.sort(Comparator.comparingDouble(Span::from));
    for (int k = 0; k < spans.size(); k++) {
      Span one = spans.get(k);
      for (int m = k + 1; m < spans.size() && spans.get(m).from() < one.to(); m++) {
        Span two = spans.get(m);
        // The edges of one outline do not cross, but an arc may touch another.
        boolean mayMeet =
            one.curve().layer() != two.curve().layer()
                || one.curve().isArc()
                || two.curve().isArc();
        if (mayMeet && two.from() < two.to()) {
          double to = Math.min(one.to(), two.to());
          one.curve()
              .meet(
                  two.curve(),
                  aspect,
                  4 * tolerance * Math.max(1, aspect),
                  x -> found.add(Math.max(two.from(), Math.min(to, x))));
        }
      }
    }
    double[] all = found.build().toArray();
    Arrays.sort(all);
    double[] marks = new double[all.length + 2];
    int count = 1;
    for (double x : all) {
      if (x - marks[count - 1] > tolerance && 1 - x > tolerance) {
        marks[count++] = x;
      }
    }
    marks[count++] = 1;
    return Arrays.copyOf(marks, count);
  }

  private void fill(Slab slab, List<Curve> crossed) {
    BitSet covering = (BitSet) unbounded.clone();
    List<Crossing> crossings = new ArrayList<>();
    for (Curve curve : crossed) {
      if (Math.max(curve.y0(), curve.y1()) <= slab.j()) {
        covering.flip(curve.layer());
      } else if (Math.min(curve.y0(), curve.y1()) < slab.j() + 1) {
        Curve local = curve.from(0, slab.j());
        double y = local.y(slab.middle());
        if (y <= 0) {
          covering.flip(curve.layer());
        } else if (y < 1) {
          crossings.add(new Crossing(y, local));
        }
      }
    }
    crossings.sort(Comparator.comparingDouble(Crossing::y));
    slab.stack().start(layers.top(covering));
    for (Crossing crossing : crossings) {
      covering.flip(crossing.curve().layer());
      slab.stack().add(crossing.curve(), layers.top(covering), tolerance);
    }
    trapezoids += crossings.size() + 1;
    requireRoom(trapezoids);
  }

  private void requireRoom(long count) {
    Heap.require(
        "cells: cutting the grid", 12.0 * grid.cells() + (double) BYTES_PER_TRAPEZOID * count);
  }
}
