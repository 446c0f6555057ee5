package telegraph.internal.survey;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import telegraph.api.Quadrature;
import telegraph.internal.formula.Formula;
import telegraph.internal.formula.Interval;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.scheme.Doubt;
import telegraph.internal.text.Numbers;

/**
 * Finds data that are too narrow for the cells, in any dimension. Samples would miss a peak, so it
 * halves the boxes in which the bounds of a formula leave the most room. Where that leads below the
 * size of a cell, it compares the integral over the cell with that by the cell's own points.
 */
public final class NarrowData {
  /** The cells' points may miss this share of the integral of the absolute value. */
  private static final double MISSED = 0.02;

  /** A box whose bounds leave less than this share of that integral open is not halved. */
  private static final double SETTLED = 0.002;

  private static final double AT_THE_END = 1e-9;
  private static final int MOST_BOXES = 4000;
  private static final List<String> AXES = List.of("x", "y");
  private static final Quadrature FINE = Quadrature.gauss(3);

  /**
   * The cells along one axis that a formula holds in.
   *
   * @param edge where a cell starts
   */
  public record Axis(int from, int to, IntToDoubleFunction edge) {}

  /** In units of cells. */
  private record Box(double[] low, double[] high, double open, double integral, double size) {}

  private final Formula formula;
  private final List<Axis> axes;
  private final double time;

  private NarrowData(Formula formula, List<Axis> axes, double time) {
    this.formula = formula;
    this.axes = axes;
    this.time = time;
  }

  /**
   * Looks at a formula in space, and at some times up to the end if it has a t.
   *
   * @param points the rule by which a cell reads it, along each axis
   * @param counts whether the cell of these indices reads it at all
   */
  public static Optional<Doubt> in(
      Formula formula, List<Axis> axes, Quadrature points, Predicate<int[]> counts, double end) {
    if (!formula.uses("x") && !formula.uses("y")) {
      return Optional.empty();
    }
    List<NarrowData> views =
        formula.uses("t") && formula.separated().isPresent()
            ? formula.separated().get().stream()
                .map(product -> new NarrowData(product.ofPlace(), axes, 0))
                .toList()
            : DoubleStream.of(
                    formula.uses("t") ? new double[] {end / Math.E, end / 20, end} : new double[1])
                .mapToObj(time -> new NarrowData(formula, axes, time))
                .toList();
    return views.stream().flatMap(view -> view.missed(points, counts).stream()).findFirst();
  }

  private Optional<Doubt> missed(Quadrature points, Predicate<int[]> counts) {
    Map<List<Integer>, Double> misses = new HashMap<>();
    double total = 0;
    for (Box box : leaves()) {
      int[] cell = Arrays.stream(box.low()).mapToInt(low -> (int) low).toArray();
      boolean within =
          IntStream.range(0, cell.length).allMatch(axis -> box.high()[axis] <= cell[axis] + 1);
      total += !within || counts.test(cell) ? box.size() : 0;
      if (within && counts.test(cell)) {
        misses.merge(Arrays.stream(cell).boxed().toList(), box.integral(), Double::sum);
      }
    }
    misses.replaceAll(
        (cell, integral) ->
            Math.abs(integral - integrals(corner(cell, 0), corner(cell, 1), points)[0]));
    if (!(misses.values().stream().mapToDouble(miss -> miss).sum() > MISSED * total)) {
      return Optional.empty();
    }
    double[] worst =
        corner(Collections.max(misses.entrySet(), Map.Entry.comparingByValue()).getKey(), 0.5);
    String place =
        IntStream.range(0, worst.length)
            .mapToObj(axis -> Numbers.rounded(position(axis, worst[axis]), 3))
            .collect(Collectors.joining(":"));
    return Optional.of(
        Doubt.ofTheMesh(
            formula.what()
                + " is too narrow for the cells near "
                + (worst.length == 1 ? "x = " : "")
                + place));
  }

  private Collection<Box> leaves() {
    Queue<Box> boxes = new PriorityQueue<>(Comparator.comparingDouble(box -> -box.open()));
    boxes.add(
        box(
            axes.stream().mapToDouble(Axis::from).toArray(),
            axes.stream().mapToDouble(Axis::to).toArray()));
    double total = boxes.element().size();
    while (boxes.size() < MOST_BOXES && boxes.element().open() > SETTLED * total) {
      Box box = boxes.remove();
      int axis = 0;
      for (int other = 1; other < axes.size(); other++) {
        boolean spans =
            Math.max(box.high()[axis] - box.low()[axis], box.high()[other] - box.low()[other]) > 1;
        boolean wider = box.high()[other] - box.low()[other] > box.high()[axis] - box.low()[axis];
        axis =
            spans || formula.uses("x") == formula.uses("y")
                ? (wider ? other : axis)
                : formula.uses("x") ? 0 : 1;
      }
      double middle = (box.low()[axis] + box.high()[axis]) / 2;
      double[] below = box.high().clone();
      double[] above = box.low().clone();
      below[axis] = box.high()[axis] - box.low()[axis] > 1 ? Math.floor(middle) : middle;
      above[axis] = below[axis];
      List<Box> halves = List.of(box(box.low(), below), box(above, box.high()));
      boxes.addAll(halves);
      total += halves.get(0).size() + halves.get(1).size() - box.size();
    }
    return boxes;
  }

  private Box box(double[] low, double[] high) {
    Map<String, Interval> ranges = new HashMap<>(Map.of("t", Interval.of(time)));
    double volume = 1;
    double thinnest = 1;
    for (int axis = 0; axis < low.length; axis++) {
      // A jump at the very end, such as that at an interface, belongs to what lies beyond.
      double from = Math.max(low[axis], Math.min(high[axis], axes.get(axis).from() + AT_THE_END));
      double to = Math.min(high[axis], Math.max(from, axes.get(axis).to() - AT_THE_END));
      Interval range = new Interval(position(axis, from), position(axis, to));
      ranges.put(AXES.get(axis), range);
      volume *= range.width();
      thinnest = Math.min(thinnest, high[axis] - low[axis]);
    }
    double[] integrals = integrals(low, high, FINE);
    double open = volume * formula.range(ranges).width();
    return new Box(
        low,
        high,
        thinnest < 1e-12 ? 0 : Double.isNaN(open) ? Double.POSITIVE_INFINITY : open,
        integrals[0],
        integrals[1]);
  }

  /** Of the formula and of its absolute value. */
  private double[] integrals(double[] low, double[] high, Quadrature rule) {
    double[] sums = new double[2];
    double[] point = Vectors.filled(formula.variables().size(), time);
    for (int k = 0; k < Math.pow(rule.size(), low.length); k++) {
      double weight = 1;
      for (int axis = 0, rest = k; axis < low.length; axis++, rest /= rule.size()) {
        double from = position(axis, low[axis]);
        double half = (position(axis, high[axis]) - from) / 2;
        point[axis] = from + half * (1 + (1 - 1e-9) * rule.node(rest % rule.size()));
        weight *= half * rule.weight(rest % rule.size());
      }
      double value = formula.valueOrNaN(point);
      sums[0] += Double.isNaN(value) ? 0 : weight * value;
      sums[1] += Double.isNaN(value) ? 0 : weight * Math.abs(value);
    }
    return sums;
  }

  private double position(int axis, double place) {
    Axis cells = axes.get(axis);
    int cell = Math.min(cells.to() - 1, (int) place);
    double start = cells.edge().applyAsDouble(cell);
    return start + (place - cell) * (cells.edge().applyAsDouble(cell + 1) - start);
  }

  private static double[] corner(List<Integer> cell, double shift) {
    return cell.stream().mapToDouble(index -> index + shift).toArray();
  }
}
