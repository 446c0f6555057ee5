package telegraph.internal.form;

import static telegraph.internal.tile.TileKernel.LANES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import telegraph.internal.block.Desk;
import telegraph.internal.block.Layout;
import telegraph.internal.formula.Formula;
import telegraph.internal.geometry.Grid;
import telegraph.internal.law.StateText;
import telegraph.internal.law.Variables;
import telegraph.internal.problem.Wall;
import telegraph.internal.text.Numbers;

/** The states outside the walls that have one, at one time. */
final class GivenStates {
  /** The points of one wall, and each of its formulas there. */
  private record Group(String what, int[] points, List<DoubleFunction<double[]>> formulas) {}

  private final Layout layout;
  private final Terms terms;
  private final Crew crew;
  private final List<Group> groups = new ArrayList<>();
  private final boolean changing;
  private final double[][] states;
  private double time = Double.NaN;
  private double speed;
  private int fastest;

  GivenStates(Layout layout, Terms terms, Crew crew) {
    this.layout = layout;
    this.terms = terms;
    this.crew = crew;
    List<Layout.Given> given = layout.given();
    Map<Wall, List<Integer>> points = new LinkedHashMap<>();
    for (int k = 0; k < given.size(); k++) {
      points.computeIfAbsent(given.get(k).wall(), wall -> new ArrayList<>()).add(k);
    }
    points.forEach(
        (wall, own) -> {
          double[] x = own.stream().mapToDouble(k -> given.get(k).x()).toArray();
          double[] y = own.stream().mapToDouble(k -> given.get(k).y()).toArray();
          List<Formula> state = StateText.outside(wall);
          groups.add(
              new Group(
                  state.get(0).what(),
                  own.stream().mapToInt(k -> k).toArray(),
                  state.stream().map(formula -> formula.along(x, y)).toList()));
        });
    changing =
        points.keySet().stream().flatMap(Wall::formulas).anyMatch(formula -> formula.uses("t"));
    states = new double[terms.law().size()][given.size()];
  }

  boolean areChanging() {
    return changing;
  }

  double state(int variable, int point) {
    return states[variable][point];
  }

  /** The greatest s of any of them. */
  double speed() {
    return speed;
  }

  /** The piece beside that one. */
  int fastestPiece() {
    return layout.given().get(fastest).piece();
  }

  void moveTo(double now) {
    if (now == time || !changing && !Double.isNaN(time)) {
      return;
    }
    time = now;
    Variables variables = terms.law().declared();
    int dimension = layout.space().mesh().dimension();
    int[] typed = variables.visible(dimension);
    for (Group group : groups) {
      for (int k = 0; k < typed.length; k++) {
        double[] values = group.formulas.get(k).apply(now);
        for (int j = 0; j < values.length; j++) {
          states[typed[k]][group.points[j]] = values[j];
        }
      }
      for (int point : group.points) {
        Layout.Given at = layout.given().get(point);
        variables
            .fault(k -> states[k][point])
            .ifPresent(
                fault -> {
                  throw Variables.refusal(
                      group.what,
                      fault,
                      at.x(),
                      at.y(),
                      dimension,
                      changing ? " and t = " + Numbers.brief(now) : "");
                });
      }
    }
    findSpeed(dimension);
  }

  private void findSpeed(int dimension) {
    Desk desk = crew.desk(layout.blocks().get(0));
    Grid grid = layout.space().grid();
    speed = 0;
    for (int first = 0; first < states[0].length; first += LANES) {
      int count = Math.min(LANES, states[0].length - first);
      for (int k = 0; k < states.length; k++) {
        desk.load(desk.value + k * LANES, states[k], first, count);
      }
      desk.run(terms.speeds, desk.value, desk.sums);
      for (int lane = 0; lane < count; lane++) {
        double s =
            desk.get(desk.sums + lane) / grid.dx()
                + (dimension == 1 ? 0 : desk.get(desk.sums + LANES + lane) / grid.dy());
        fastest = s > speed ? first + lane : fastest;
        speed = Math.max(speed, s);
      }
    }
  }
}
