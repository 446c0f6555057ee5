package telegraph.internal.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  /** Where in space the coordinates along the axes lie. */
  public interface Chart {
    /** The coordinates are x, or x and y. */
    Chart PLAIN =
        new Chart() {
          @Override
          public double[] point(double[] coordinates) {
            return coordinates;
          }

          @Override
          public List<Interval> bounds(List<Interval> ranges) {
            return ranges;
          }
        };

    double[] point(double[] coordinates);

    List<Interval> bounds(List<Interval> ranges);
  }

  /** Where a cell misses the most, as x or as x and y, and about how wide the data are there. */
  public record Place(List<Double> point, double width) {
    /** As a clause of a message. */
    public String cause(Formula formula) {
      return formula.what()
          + " is too narrow for the cells near "
          + (point.size() == 1 ? "x = " : "")
          + point.stream().map(x -> Numbers.rounded(x, 3)).collect(Collectors.joining(":"));
    }
  }

  /** In units of cells. */
  private record Box(double[] low, double[] high, double open, double integral, double size) {}

  private final Formula formula;
  private final List<Axis> axes;
  private final Chart chart;
  private final double time;

  private NarrowData(Formula formula, List<Axis> axes, Chart chart, double time) {
    this.formula = formula;
    this.axes = axes;
    this.chart = chart;
    this.time = time;
  }

  /** The times up to the end at which a formula is looked at. */
  public static DoubleStream times(Formula formula, double end) {
    return formula.uses("t") ? DoubleStream.of(end / Math.E, end / 20, end) : DoubleStream.of(0);
  }

  /**
   * Gives a place for each cell that misses a formula, with the worst first.
   *
   * @param points the rule by which a cell reads it, along each axis
   * @param counts whether the cell of these indices reads it at all
   */
  public static List<Place> in(
      Formula formula,
      List<Axis> axes,
      Chart chart,
      Quadrature points,
      Predicate<int[]> counts,
      double end) {
    if (!formula.uses("x") && !formula.uses("y")) {
      return List.of();
    }
    List<NarrowData> views =
        formula.uses("t") && formula.separated().isPresent()
            ? formula.separated().get().stream()
                .map(product -> new NarrowData(product.ofPlace(), axes, chart, 0))
                .toList()
            : times(formula, end)
                .mapToObj(time -> new NarrowData(formula, axes, chart, time))
                .toList();
    return views.stream().flatMap(view -> view.missed(points, counts).stream()).toList();
  }

  private List<Place> missed(Quadrature points, Predicate<int[]> counts) {
    Map<List<Integer>, List<Box>> cells = new HashMap<>();
    double total = 0;
    for (Box box : leaves()) {
      int[] cell = Arrays.stream(box.low()).mapToInt(low -> (int) low).toArray();
      if (IntStream.range(0, cell.length).anyMatch(axis -> box.high()[axis] > cell[axis] + 1)) {
        total += box.size();
      } else if (counts.test(cell)) {
        total += box.size();
        cells
            .computeIfAbsent(Arrays.stream(cell).boxed().toList(), key -> new ArrayList<>())
            .add(box);
      }
    }
    record Miss(double amount, Place place) {}
    List<Miss> misses = new ArrayList<>();
    cells.forEach(
        (cell, boxes) -> {
          double seen = integrals(corner(cell, 0), corner(cell, 1), points)[0];
          double amount = Math.abs(boxes.stream().mapToDouble(Box::integral).sum() - seen);
          misses.add(new Miss(amount, place(cell, boxes)));
        });
    double sum = misses.stream().mapToDouble(Miss::amount).sum();
    double least = SETTLED * sum;
    return sum > MISSED * total
        ? misses.stream()
            .filter(miss -> miss.amount() >= Math.min(least, sum / misses.size() / 2))
            .sorted(Comparator.comparingDouble(miss -> -miss.amount()))
            .map(Miss::place)
            .toList()
        : List.of();
  }

  /** The box that differs most from the cell's median, and the width of a block of that height. */
  private Place place(List<Integer> cell, List<Box> boxes) {
    List<Box> sorted = boxes.stream().sorted(Comparator.comparingDouble(this::mean)).toList();
    double whole = volume(corner(cell, 0), corner(cell, 1));
    double below = 0;
    int middle = 0;
    for (; middle < sorted.size() - 1; middle++) {
      below += volume(sorted.get(middle).low(), sorted.get(middle).high());
      if (below >= whole / 2) {
        break;
      }
    }
    double median = mean(sorted.get(middle));
    Box peak =
        Collections.max(boxes, Comparator.comparingDouble(box -> Math.abs(mean(box) - median)));
    double height = Math.abs(mean(peak) - median);
    double excess =
        boxes.stream()
            .mapToDouble(box -> Math.abs(mean(box) - median) * volume(box.low(), box.high()))
            .sum();
    double share = height > 0 ? excess / height / whole : 1;
    boolean spot = axes.size() == 2 && formula.uses("x") && formula.uses("y");
    int across = axes.size() == 2 && !formula.uses("x") ? 1 : 0;
    double side = position(across, cell.get(across) + 1) - position(across, cell.get(across));
    double[] centre = new double[axes.size()];
    Arrays.setAll(centre, axis -> position(axis, (peak.low()[axis] + peak.high()[axis]) / 2));
    return new Place(
        Arrays.stream(chart.point(centre)).boxed().toList(),
        spot ? Math.sqrt(share * whole) : share * side);
  }

  private double mean(Box box) {
    double volume = volume(box.low(), box.high());
    return volume > 0 ? box.integral() / volume : 0;
  }

  private double volume(double[] low, double[] high) {
    double volume = 1;
    for (int axis = 0; axis < low.length; axis++) {
      volume *= position(axis, high[axis]) - position(axis, low[axis]);
    }
    return volume;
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
    List<Interval> along = new ArrayList<>();
    double volume = 1;
    double thinnest = 1;
    for (int axis = 0; axis < low.length; axis++) {
      // A jump at the very end, such as that at an interface, belongs to what lies beyond.
      double from = Math.max(low[axis], Math.min(high[axis], axes.get(axis).from() + AT_THE_END));
      double to = Math.min(high[axis], Math.max(from, axes.get(axis).to() - AT_THE_END));
      Interval range = new Interval(position(axis, from), position(axis, to));
      along.add(range);
      volume *= range.width();
      thinnest = Math.min(thinnest, high[axis] - low[axis]);
    }
    List<Interval> bounds = chart.bounds(along);
    for (int axis = 0; axis < bounds.size(); axis++) {
      ranges.put(AXES.get(axis), bounds.get(axis));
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
      double[] coordinates = new double[low.length];
      for (int axis = 0, rest = k; axis < low.length; axis++, rest /= rule.size()) {
        double from = position(axis, low[axis]);
        double half = (position(axis, high[axis]) - from) / 2;
        coordinates[axis] = from + half * (1 + (1 - 1e-9) * rule.node(rest % rule.size()));
        weight *= half * rule.weight(rest % rule.size());
      }
      double[] place = chart.point(coordinates);
      System.arraycopy(place, 0, point, 0, place.length);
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
