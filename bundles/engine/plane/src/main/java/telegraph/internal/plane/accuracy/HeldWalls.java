package telegraph.internal.plane.accuracy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import telegraph.internal.feature.Border;
import telegraph.internal.feature.Bounds;
import telegraph.internal.feature.Feature;
import telegraph.internal.feature.Stroke;
import telegraph.internal.feature.Xy;
import telegraph.internal.formula.Formula;
import telegraph.internal.formula.Interval;
import telegraph.internal.survey.NarrowData;

/** The values of the held walls, and the points where they jump. */
final class HeldWalls {
  /** A jump counts from this share of the spread of all held values. */
  private static final double JUMP = 0.01;

  private static final double STEP = 1e-4;

  /** The share of a border's length that counts as a point. */
  private static final double POINT = 1e-9;

  private static final int MOST_HALVINGS = 2000;

  private final Fillings fillings;
  private final List<Border> walls;
  private final double[] times;
  private final double spread;

  HeldWalls(Fillings fillings, double end) {
    this.fillings = fillings;
    walls =
        fillings.painting().borders().stream()
            .filter(border -> fillings.isHeld(border.right()))
            .toList();
    times =
        walls.stream()
            .flatMap(wall -> fillings.inflow(wall.right()).stream())
            .flatMapToDouble(inflow -> NarrowData.times(inflow, end))
            .distinct()
            .toArray();
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    for (Border wall : walls) {
      int samples = 2 + (int) (wall.stroke().length() / fillings.cell());
      for (int k = 0; k < samples; k++) {
        Xy place = wall.stroke().at((k + 0.5) / samples);
        DoubleStream.of(times)
            .map(time -> fillings.held(wall.right(), place, time))
            .filter(Double::isFinite)
            .forEach(values);
      }
    }
    // The floor keeps round-off from counting where all walls are held alike.
    spread =
        values.getCount() == 0
            ? 0
            : Math.max(values.getMax() - values.getMin(), 1e-9 * (1 + Math.abs(values.getMax())));
  }

  /** The difference between the highest and the lowest held value. */
  double spread() {
    return spread;
  }

  /** Whether two held walls differ at these points, at some time. */
  boolean differ(int one, Xy place, int other, Xy otherPlace) {
    // Between two walls the least step makes the flow of a diffusion infinite.
    double share =
        one != other && fillings.epsilon() == 0 && place.distance(otherPlace) > 0 ? STEP : JUMP;
    return DoubleStream.of(times)
        .map(time -> fillings.held(one, place, time) - fillings.held(other, otherPlace, time))
        .anyMatch(jump -> Math.abs(jump) > share * spread);
  }

  /** The jumps between the walls that end at a vertex, with only materials between them. */
  List<Spot> jumpsAt(Feature.Vertex vertex) {
    List<Spot> spots = new ArrayList<>();
    List<Border> rays = vertex.rays();
    for (int k = 0; k < rays.size(); k++) {
      Border first = rays.get(k);
      if (fillings.isHeld(first.right())) {
        Border last =
            Stream.concat(rays.stream().skip(k + 1), rays.stream())
                .filter(ray -> fillings.painting().isSolid(ray.left()))
                .findFirst()
                .orElse(first);
        if (fillings.isHeld(last.left())
            && differ(
                first.right(), first.stroke().at(POINT), last.left(), last.stroke().at(POINT))) {
          spots.add(jump(vertex.place(), first, last.left()));
        }
      }
    }
    return spots;
  }

  /** The jumps of the walls' formulas between the vertices. */
  List<Spot> jumpsAlong() {
    List<Spot> spots = new ArrayList<>();
    for (Border wall : walls) {
      fillings
          .inflow(wall.right())
          .filter(inflow -> inflow.uses("x") || inflow.uses("y"))
          .ifPresent(inflow -> addJumps(wall, inflow, spots));
    }
    return spots;
  }

  /** Halves the parts on which the bounds of the formula leave room for a jump. */
  private void addJumps(Border wall, Formula inflow, List<Spot> spots) {
    Deque<Interval> open = new ArrayDeque<>(List.of(new Interval(POINT, 1 - POINT)));
    for (int count = 0; count < MOST_HALVINGS && !open.isEmpty(); count++) {
      Interval shares = open.pop();
      Stroke part = wall.stroke().part(shares.low(), shares.high());
      if (shares.width() < POINT / 1e4) {
        // A formula that differs in a single point does not jump.
        Stroke wider = wall.stroke().part(shares.low() - POINT / 10, shares.high() + POINT / 10);
        if (differ(wall.right(), part.from(), wall.right(), part.to())
            && differ(wall.right(), wider.from(), wall.right(), wider.to())) {
          spots.add(jump(part.from(), wall, wall.right()));
        }
      } else if (mayJump(inflow, part.bounds())) {
        open.push(new Interval(shares.at(0.5), shares.high()));
        open.push(new Interval(shares.low(), shares.at(0.5)));
      }
    }
  }

  private boolean mayJump(Formula inflow, Bounds box) {
    Interval x = new Interval(box.left(), box.right());
    Interval y = new Interval(box.bottom(), box.top());
    return DoubleStream.of(times)
        .mapToObj(time -> inflow.range(Map.of("x", x, "y", y, "t", Interval.of(time))))
        .anyMatch(range -> range.width() > JUMP * spread);
  }

  private Spot jump(Xy place, Border wall, int other) {
    int one = wall.right();
    String what =
        one == other
            ? "the value of " + fillings.name(one) + " jumps"
            : fillings.name(one) + " and " + fillings.name(other) + " meet with different values";
    double length = fillings.freePath(wall.left(), place);
    return new Spot(
        place.x(),
        place.y(),
        length,
        Spot.Kind.JUMP,
        what
            + fillings.at(place)
            + (length == 0
                ? ", where the flow is infinite"
                : ", where the flow peaks within a mean free path"),
        Stream.of(one, other).distinct().toList());
  }
}
