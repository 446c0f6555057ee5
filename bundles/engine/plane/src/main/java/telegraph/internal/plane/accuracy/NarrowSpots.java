package telegraph.internal.plane.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import telegraph.api.Quadrature;
import telegraph.internal.feature.Border;
import telegraph.internal.feature.Bounds;
import telegraph.internal.feature.Stroke;
import telegraph.internal.feature.Xy;
import telegraph.internal.formula.Formula;
import telegraph.internal.formula.Interval;
import telegraph.internal.geometry.Grid;
import telegraph.internal.problem.Zone;
import telegraph.internal.survey.NarrowData;

/** The data of a problem that are too narrow for its cells: in the materials, and along walls. */
record NarrowSpots(Fillings fillings, Quadrature points, double end) {
  List<Spot> all(List<Formula> initial) {
    List<Spot> spots = new ArrayList<>();
    List<Zone> zones = fillings.problem().zones();
    Grid grid = fillings.problem().grid();
    for (int region = 0; region < zones.size(); region++) {
      if (zones.get(region) instanceof Zone.Material material) {
        int own = region;
        double[] box = material.shape().bounds().orElse(grid.bounds());
        Stream.concat(
                Stream.of(material.scattering(), material.absorption()), material.source().stream())
            .forEach(formula -> spots.addAll(within(formula, box, other -> other == own)));
      }
    }
    for (Formula formula : initial) {
      spots.addAll(within(formula, grid.bounds(), region -> !fillings.painting().isSolid(region)));
    }
    Map<Integer, List<Stroke>> walls = new TreeMap<>();
    for (Border border : fillings.painting().borders()) {
      if (fillings.inflow(border.right()).filter(b -> b.uses("x") || b.uses("y")).isPresent()) {
        int parts = (int) Math.ceil(border.stroke().length() / fillings.cell() - 1e-9);
        for (int k = 0; k < parts; k++) {
          walls
              .computeIfAbsent(border.right(), wall -> new ArrayList<>())
              .add(border.stroke().part((double) k / parts, (k + 1.0) / parts));
        }
      }
    }
    walls.forEach((wall, parts) -> spots.addAll(along(fillings.inflow(wall).orElseThrow(), parts)));
    return spots;
  }

  private List<Spot> within(Formula formula, double[] box, IntPredicate regions) {
    Grid grid = fillings.problem().grid();
    List<NarrowData.Axis> axes =
        List.of(
            cells(box[0] - grid.left(), box[1] - grid.left(), grid.dx(), grid.nx(), grid::x),
            cells(box[2] - grid.bottom(), box[3] - grid.bottom(), grid.dy(), grid.ny(), grid::y));
    return search(formula, axes, NarrowData.Chart.PLAIN, at -> holds(at[0], at[1], regions));
  }

  /** Whether a cell has a part of one of the regions, or one of their borders passes close by. */
  private boolean holds(int i, int j, IntPredicate regions) {
    Grid grid = fillings.problem().grid();
    Bounds cell =
        new Bounds(grid.x(i + 1e-9), grid.x(i + 1 - 1e-9), grid.y(j + 1e-9), grid.y(j + 1 - 1e-9));
    Xy centre = cell.centre();
    double radius = Math.hypot(grid.dx(), grid.dy()) / 2;
    return regions.test(fillings.painting().regionAt(centre))
        || fillings.painting().bordersNear(cell).stream()
            .filter(border -> regions.test(border.left()) || regions.test(border.right()))
            .anyMatch(border -> border.stroke().nearest(centre).distance(centre) <= radius);
  }

  private List<Spot> along(Formula inflow, List<Stroke> parts) {
    double[] starts = new double[parts.size() + 1];
    for (int k = 0; k < parts.size(); k++) {
      starts[k + 1] = starts[k] + parts.get(k).length();
    }
    NarrowData.Axis axis = new NarrowData.Axis(0, parts.size(), k -> starts[k]);
    return search(inflow, List.of(axis), new Path(parts, starts), at -> true);
  }

  private List<Spot> search(
      Formula formula,
      List<NarrowData.Axis> axes,
      NarrowData.Chart chart,
      Predicate<int[]> counts) {
    return NarrowData.in(formula, axes, chart, points, counts, end).stream()
        .map(
            place ->
                new Spot(
                    place.point().get(0),
                    place.point().get(1),
                    place.width(),
                    Spot.Kind.NARROW_DATA,
                    place.cause(formula),
                    List.of()))
        .toList();
  }

  private static NarrowData.Axis cells(
      double from, double to, double spacing, int count, IntToDoubleFunction edge) {
    int first = (int) Math.max(0, Math.min(count - 1, from / spacing));
    return new NarrowData.Axis(
        first, (int) Math.max(first + 1, Math.min(count, Math.ceil(to / spacing))), edge);
  }

  /** The parts of a wall laid end to end, with the length along them as the coordinate. */
  private record Path(List<Stroke> parts, double[] starts) implements NarrowData.Chart {
    @Override
    public double[] point(double[] coordinates) {
      int part = partAt(coordinates[0]);
      Xy point = parts.get(part).at(share(part, coordinates[0]));
      return new double[] {point.x(), point.y()};
    }

    @Override
    public List<Interval> bounds(List<Interval> ranges) {
      Interval range = ranges.get(0);
      int first = partAt(range.low());
      Bounds box = bounds(first, range);
      for (int k = first + 1; k < parts.size() && starts[k] < range.high(); k++) {
        box = box.hull(bounds(k, range));
      }
      return List.of(new Interval(box.left(), box.right()), new Interval(box.bottom(), box.top()));
    }

    private Bounds bounds(int part, Interval range) {
      return parts.get(part).part(share(part, range.low()), share(part, range.high())).bounds();
    }

    private int partAt(double length) {
      int found = Arrays.binarySearch(starts, length);
      return Math.max(0, Math.min(parts.size() - 1, found < 0 ? -2 - found : found));
    }

    private double share(int part, double length) {
      return Math.max(0, Math.min(1, (length - starts[part]) / (starts[part + 1] - starts[part])));
    }
  }
}
