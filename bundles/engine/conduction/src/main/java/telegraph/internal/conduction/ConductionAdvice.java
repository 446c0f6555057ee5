package telegraph.internal.conduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import telegraph.api.InputException;
import telegraph.internal.conduction.body.Body;
import telegraph.internal.conduction.body.Geometry;
import telegraph.internal.conduction.refine.Meshes;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.geometry.Side;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.problem.Wall;
import telegraph.internal.problem.WallAdvice;
import telegraph.internal.problem.Zone;
import telegraph.internal.setup.Setup;
import telegraph.internal.table.Thermal;
import telegraph.internal.text.Words;

/** What a user should know of a body before its run. */
final class ConductionAdvice {
  private ConductionAdvice() {}

  /**
   * @param infinite the names of the walls whose flows are
   */
  static List<String> of(Setup setup, Meshes meshes, PieceMesh mesh, List<String> infinite) {
    Body body = meshes.body();
    PlaneProblem problem = body.problem();
    List<String> warnings = new ArrayList<>(problem.warnings(mesh));
    if (setup.isPlane()) {
      warnings.addAll(WallAdvice.of(problem, mesh, setup.origins()::containsKey));
    }
    meshes.spots().stream()
        .filter(spot -> spot.walls().size() > 1)
        .findFirst()
        .ifPresent(
            spot ->
                warnings.add(
                    spot.cause()
                        + (infinite.isEmpty()
                            ? ""
                            : "; so no outflow is given for "
                                + String.join(", ", infinite.stream().limit(6).toList()))
                        + (body.isDensity()
                            ? ""
                            : "; a film on one of the walls makes it finite")));
    if (body.geometry() != Geometry.PLANAR
        && problem.grid().left() == 0
        && setup.origins().containsKey("left")
        && problem
            .sides()
            .getOrDefault(Side.LEFT, new Wall(true, Optional.empty()))
            .formulas()
            .findAny()
            .isPresent()) {
      warnings.add("left has no effect: it lies at the radius 0, where a wall has no area");
    }
    if (!body.isDensity()
        && mesh.regionArea(0) == 0
        && setup.isPlane()
        && setup.origins().containsKey("conductivity")) {
      warnings.add(
          "conductivity has no effect: it is that of the background, which the rows of materials cover");
    }
    if (!setup.isSteady()
        && !body.isDensity()
        && setup.parameters().find(Body.CAPACITY).isEmpty()
        && problem.tabulated()) {
      aboutCapacities(problem, mesh).ifPresent(warnings::add);
    }
    return warnings;
  }

  /** Beside real materials, the default of 1 J/(m³ K) cannot be meant. */
  private static Optional<String> aboutCapacities(PlaneProblem problem, PieceMesh mesh) {
    Map<Boolean, List<Zone.Material>> having =
        IntStream.range(0, problem.zones().size())
            .filter(
                region ->
                    problem.zones().get(region) instanceof Zone.Material
                        && mesh.regionArea(region) > 0)
            .mapToObj(problem::material)
            .collect(
                Collectors.partitioningBy(
                    own -> own.thermal().flatMap(Thermal::capacity).isPresent()));
    List<Zone.Material> lacking = having.getOrDefault(false, List.of());
    if (!lacking.isEmpty() && !having.getOrDefault(true, List.of()).isEmpty()) {
      throw new InputException(
          lacking.get(0).place()
              + ": "
              + Words.quote(lacking.get(0).name())
              + " has no heat capacity, which a run in time needs; give it in the table, or as capacity");
    }
    return lacking.stream()
        .findAny()
        .map(
            any ->
                "no capacity is given, so all materials store 1 J/(m3 K); add the columns density and specific heat, or capacity");
  }
}
