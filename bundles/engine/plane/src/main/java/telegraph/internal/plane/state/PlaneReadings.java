package telegraph.internal.plane.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import telegraph.internal.geometry.Face;
import telegraph.internal.geometry.Location;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.problem.Point;
import telegraph.internal.problem.Zone;
import telegraph.internal.scheme.Readings;

/** What people read from a state in the plane. */
public final class PlaneReadings {
  private PlaneReadings() {}

  public static Readings of(
      PlaneProblem problem, PlaneState state, Function<PlaneState, Balance> balances) {
    Map<String, Double> rates = new LinkedHashMap<>();
    List<Readings.Region> regions = new ArrayList<>();
    if (!problem.isPlain() || problem.hasStructure()) {
      PlaneSpace space = state.space();
      Balance balance = balances.apply(state);
      outflows(problem).forEach((key, faces) -> rates.put(key, balance.outflow(faces)));
      double[] masses = space.integrals(state.values(), state.model().fields());
      double[] absorbed = space.integrals(balance.absorption(), 1);
      double[] emitted = space.integrals(balance.emission(), 1);
      rates.put("absorbed", Arrays.stream(absorbed).sum());
      rates.put("emitted", Arrays.stream(emitted).sum());
      for (int region : reported(problem, space.mesh())) {
        double area = space.mesh().regionArea(region);
        Map<String, Double> values = new LinkedHashMap<>();
        if (problem.zones().get(region) instanceof Zone.Solid) {
          values.put("outflow", balance.outflow(face -> face.region() == region));
        } else {
          values.put("mean_rho", area == 0 ? 0 : masses[region] / area);
          values.put("absorbed", absorbed[region]);
          values.put("emitted", emitted[region]);
        }
        regions.add(new Readings.Region(problem.zones().get(region).name(), area, values));
      }
    }
    return new Readings(
        rates,
        List.of(problem.probes().stream().map(point -> probe(problem, state, point)).toList()),
        regions);
  }

  /** The keys of the outflows, and the walls that each is taken over. */
  public static Map<String, Predicate<Face>> outflows(PlaneProblem problem) {
    Map<String, Predicate<Face>> outflows = new LinkedHashMap<>();
    if (!problem.isPeriodic()) {
      outflows.put("outflow", face -> true);
    }
    problem
        .sides()
        .forEach(
            (side, wall) -> {
              if (!wall.reflects()) {
                outflows.put("outflow_" + side.key(), face -> face.belongsTo(side));
              }
            });
    return outflows;
  }

  /** The rows of the table of materials, and then the background if any is left. */
  public static List<Integer> reported(PlaneProblem problem, PieceMesh mesh) {
    List<Integer> regions = new ArrayList<>();
    for (int region = 1; region < problem.zones().size(); region++) {
      if (!(problem.zones().get(region) instanceof Zone.Solid solid) || solid.tabulated()) {
        regions.add(region);
      }
    }
    if (problem.tabulated() && mesh.regionArea(0) > 0) {
      regions.add(0);
    }
    return regions;
  }

  /** ρ at a probe, in the best conductor that touches it. */
  public static double probe(PlaneProblem problem, PlaneState state, Point point) {
    return value(state, problem.locate(state.space().mesh(), point));
  }

  private static double value(PlaneState state, Location place) {
    return state
        .space()
        .value(
            state.values(),
            place.piece() * state.model().fields() * state.space().modes(),
            place.piece(),
            place.x(),
            place.y());
  }
}
