package telegraph.internal.settings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import telegraph.api.InputException;
import telegraph.internal.formula.Formula;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.Tree;
import telegraph.internal.geometry.TreeMesh;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.problem.Wall;
import telegraph.internal.problem.Zone;
import telegraph.internal.shape.Wrapping;
import telegraph.internal.table.Thermal;
import telegraph.internal.text.Remarks;
import telegraph.internal.text.Words;

/** The setting {@code wrap}: what becomes of the shapes that cross a periodic side. */
final class PeriodicShapes {
  private static final int MOST_BOXES = 10;

  private PeriodicShapes() {}

  static List<Zone> wrapped(List<Zone> zones, Grid grid) {
    for (Zone zone : zones) {
      if (Wrapping.boxes(zone.shape(), grid) > MOST_BOXES) {
        throw new InputException(
            zone.place()
                + ": "
                + Words.quote(zone.name())
                + " reaches over more than "
                + MOST_BOXES
                + " periodic boxes, which is the limit with wrap=on; make it smaller");
      }
    }
    return wrapped(zones, grid, MOST_BOXES);
  }

  private static List<Zone> wrapped(List<Zone> zones, Grid grid, int reach) {
    return zones.stream().map(zone -> zone.with(Wrapping.of(zone.shape(), grid, reach))).toList();
  }

  /**
   * Warns if wrapping would change what fills the box. It would not for a layer that is wider than
   * the box, nor for a shape that is given at both sides.
   */
  static void warnIfCutOff(PlaneProblem problem) {
    List<Zone> zones = problem.zones();
    Grid grid = problem.grid();
    List<Zone> wrapped = grid.periodicX() || grid.periodicY() ? wrapped(zones, grid, 1) : zones;
    if (wrapped.equals(zones)) {
      return;
    }
    Map<Object, Double> before = amounts(problem);
    Map<Object, Double> after = amounts(problem.with(wrapped));
    for (int k = zones.size() - 1; k > 0; k--) {
      Zone zone = zones.get(k);
      double one = before.getOrDefault(filling(zone), 0.0);
      double other = after.getOrDefault(filling(zone), 0.0);
      if (!zone.equals(wrapped.get(k))
          && Math.abs(one - other) > 100 * grid.tolerance() * Math.max(one, other)) {
        Remarks.warn(
            zone.place()
                + ": "
                + Words.quote(zone.name())
                + " is cut off at a periodic side; add wrap=on to bring it back in at the other, or wrap=off if that is meant");
        return;
      }
    }
  }

  /** For each filling its area, or the length of the walls that it takes over. */
  private static Map<Object, Double> amounts(PlaneProblem problem) {
    List<Zone> zones = problem.zones();
    TreeMesh mesh =
        TreeMesh.uncrowded(new Tree(problem.withCells(1, 1).grid(), Set.of()), problem.regions());
    Map<Object, Double> amounts = new HashMap<>();
    for (int k = 0; k < zones.size(); k++) {
      amounts.merge(filling(zones.get(k)), mesh.regionArea(k), Double::sum);
    }
    if (zones.stream().anyMatch(Zone::along)) {
      mesh.borders()
          .filter(face -> face.region() >= 0 && zones.get(face.region()).along())
          .forEach(
              face -> amounts.merge(filling(zones.get(face.region())), face.length(), Double::sum));
    }
    return amounts;
  }

  /** Equal for zones that differ only in name and shape. */
  private static Object filling(Zone zone) {
    if (zone instanceof Zone.Material material) {
      return List.of(
          material.scattering().text(),
          material.absorption().text(),
          material.source().map(Formula::text),
          material.thermal().flatMap(Thermal::capacity).map(Formula::text));
    }
    Wall wall = ((Zone.Solid) zone).wall();
    return List.of(
        zone.along(),
        wall.reflects(),
        wall.terms().keySet(),
        wall.formulas().map(Formula::text).toList());
  }
}
