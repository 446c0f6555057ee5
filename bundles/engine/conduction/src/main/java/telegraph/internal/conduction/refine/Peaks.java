package telegraph.internal.conduction.refine;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import telegraph.api.Quadrature;
import telegraph.internal.conduction.body.Body;
import telegraph.internal.conduction.body.Property;
import telegraph.internal.formula.Formula;
import telegraph.internal.formula.Interval;
import telegraph.internal.geometry.Edge;
import telegraph.internal.geometry.Face;
import telegraph.internal.geometry.Frame;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.problem.Wall;

/**
 * Finds the pieces in which a formula has a peak that lies between the points of their rules. Where
 * the bounds of the formula leave room for one, it halves the box that leaves the most, until a
 * value turns up that the points did not foretell.
 */
public final class Peaks {
  private static final Quadrature POINTS = Quadrature.gauss(4);
  private static final int MOST_BOXES = 200;

  /** A source that moves is looked at so many times. */
  private static final int MOMENTS = 16;

  /** A formula at one time. */
  private record View(Formula formula, double time) {
    double at(double x, double y) {
      return formula.variables().size() == 2
          ? formula.valueOrNaN(x, y)
          : formula.valueOrNaN(x, y, time);
    }
  }

  /**
   * A cell, or an edge in it. Both are monotone images of the unit square, so two corners bound
   * each part.
   */
  private record Patch(View view, Frame frame, @Nullable Edge edge, boolean flat) {
    double x(double s) {
      return frame.x(edge == null ? s : edge.x(s));
    }

    double y(double s, double t) {
      return frame.y(edge == null ? t : edge.y(s));
    }

    double size() {
      return edge == null ? frame.dx() * frame.dy() : Math.hypot(x(1) - x(0), y(1, 0) - y(0, 0));
    }
  }

  /** What the points of a patch lead one to expect, and the integral of the absolute value. */
  private record Seen(double low, double high, double content) {
    double excess(double least, double most) {
      return Math.max(most - high, low - least);
    }
  }

  private record Box(double s, double t, double side, double excess) {}

  private final Body body;
  private final double end;
  private final double share;
  private final boolean initial;
  private final Map<Formula, List<View>> views = new IdentityHashMap<>();
  private final Map<Patch, Seen> seen = new HashMap<>();
  private final Set<Patch> clear = new HashSet<>();

  /**
   * @param share of a formula's integral, from which a peak counts
   * @param initial whether the initial data count too
   */
  public Peaks(Body body, double end, double share, boolean initial) {
    this.body = body;
    this.end = end;
    this.share = share;
    this.initial = initial;
  }

  /** For each such piece, the formula. */
  public synchronized SortedMap<Integer, Formula> in(PieceMesh mesh) {
    Map<Patch, Integer> patches = new LinkedHashMap<>();
    Map<Integer, List<View>> byRegion = new HashMap<>();
    for (int piece = 0; piece < mesh.pieces(); piece++) {
      for (View view : byRegion.computeIfAbsent(mesh.region(piece), this::within)) {
        patches.put(new Patch(view, mesh.frame(piece), null, mesh.dimension() == 1), piece);
      }
    }
    if (mesh.dimension() == 2
        && body.problem().walls().stream().flatMap(Wall::formulas).anyMatch(Sampling::varies)) {
      mesh.borders()
          .filter(face -> face.kind() == Face.Kind.WALL)
          .forEach(
              face ->
                  views(body.problem().wall(face).formulas())
                      .forEach(
                          view ->
                              face.edges()
                                  .forEach(
                                      edge ->
                                          patches.put(
                                              new Patch(view, face.frame(), edge, true),
                                              face.piece()))));
    }
    Map<View, Double> totals = new HashMap<>();
    patches
        .keySet()
        .forEach(
            patch ->
                totals.merge(
                    patch.view, seen.computeIfAbsent(patch, Peaks::sample).content, Double::sum));
    SortedMap<Integer, Formula> found = new TreeMap<>();
    patches.forEach(
        (patch, piece) -> {
          if (!clear.contains(patch)
              && hides(
                  patch,
                  seen.computeIfAbsent(patch, Peaks::sample),
                  share * totals.getOrDefault(patch.view, 0.0))) {
            found.put(piece, patch.view.formula);
          } else {
            clear.add(patch);
          }
        });
    return found;
  }

  private List<View> within(int region) {
    Body.Substance own = body.substances().get(region);
    return own == null
        ? List.of()
        : views(
            Stream.of(
                    Stream.of(own.resistivity(), own.absorption(), own.capacity())
                        .map(Property::formula),
                    own.source().stream(),
                    body.initial().filter(any -> initial).stream())
                .flatMap(some -> some));
  }

  private List<View> views(Stream<Formula> formulas) {
    return formulas
        .filter(Sampling::varies)
        .flatMap(formula -> views.computeIfAbsent(formula, this::moments).stream())
        .toList();
  }

  private List<View> moments(Formula formula) {
    return formula.uses("t") && formula.separated().isEmpty() && end > 0
        ? IntStream.rangeClosed(1, MOMENTS)
            .mapToObj(k -> new View(formula, end * k / MOMENTS))
            .toList()
        : (end > 0 ? formula.factorsOfPlace() : List.of(formula))
            .stream().map(factor -> new View(factor, 0)).toList();
  }

  private static Seen sample(Patch patch) {
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    double sizes = 0;
    for (int i = 0; i < POINTS.size(); i++) {
      for (int j = 0; j < (patch.flat ? 1 : POINTS.size()); j++) {
        double s = (1 + POINTS.node(i)) / 2;
        double value = patch.view.at(patch.x(s), patch.y(s, (1 + POINTS.node(j)) / 2));
        if (!Double.isNaN(value)) {
          values.accept(value);
          sizes += Math.abs(value);
        }
      }
    }
    double margin = (values.getMax() - values.getMin()) / 2 + 1e-9 * sizes;
    return values.getCount() == 0
        ? new Seen(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0)
        : new Seen(
            values.getMin() - margin,
            values.getMax() + margin,
            sizes / values.getCount() * patch.size());
  }

  /**
   * @param least the integral from which a peak counts
   */
  private static boolean hides(Patch patch, Seen expected, double least) {
    Queue<Box> open =
        new PriorityQueue<>(
            Comparator.comparingDouble((Box box) -> -box.excess).thenComparingDouble(Box::side));
    open.add(box(patch, expected, 0, 0, 1));
    for (int count = 0; count < MOST_BOXES && !open.isEmpty(); count++) {
      Box box = open.remove();
      double size = patch.size() * (patch.flat ? box.side : box.side * box.side);
      double half = box.side / 2;
      if (box.excess * size > least && half > 1e-12) {
        double value = patch.view.at(patch.x(box.s + half), patch.y(box.s + half, box.t + half));
        if (expected.excess(value, value) * size > least) {
          return true;
        }
        for (int k = 0; k < (patch.flat ? 2 : 4); k++) {
          open.add(box(patch, expected, box.s + (k & 1) * half, box.t + (k >> 1) * half, half));
        }
      }
    }
    return false;
  }

  private static Box box(Patch patch, Seen expected, double s, double t, double side) {
    // A jump on the very border belongs to what lies beyond.
    DoubleUnaryOperator inner = at -> Math.max(1e-9, Math.min(1 - 1e-9, at));
    double from = inner.applyAsDouble(s);
    double to = inner.applyAsDouble(s + side);
    Interval x = Interval.between(patch.x(from), patch.x(to));
    Interval y =
        Interval.between(
            patch.y(from, inner.applyAsDouble(t)), patch.y(to, inner.applyAsDouble(t + side)));
    Interval range =
        patch.view.formula.range(Map.of("x", x, "y", y, "t", Interval.of(patch.view.time)));
    double excess = expected.excess(range.low(), range.high());
    return new Box(s, t, side, Double.isNaN(excess) ? 0 : excess);
  }
}
