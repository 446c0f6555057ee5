package telegraph.internal.conduction.readings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import telegraph.internal.conduction.body.Body;
import telegraph.internal.conduction.body.Geometry;
import telegraph.internal.conduction.forms.HeatEquations;
import telegraph.internal.conduction.forms.Seam;
import telegraph.internal.conduction.solve.HeatState;
import telegraph.internal.feature.Painting;
import telegraph.internal.geometry.Location;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.accuracy.Spot;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.plane.state.PlaneReadings;
import telegraph.internal.plane.state.PlaneSnapshot;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.problem.Zone;
import telegraph.internal.scheme.Readings;
import telegraph.internal.scheme.Surface;

/** Where a body is read: its walls, regions and probes. */
public final class Meters {
  final HeatEquations equations;
  final Outlet all;

  /** The sides of the box that have a reading, in their order. */
  final List<Outlet> sides = new ArrayList<>();

  /** By region, the solid rows of the table. */
  final Map<Integer, Outlet> solids = new HashMap<>();

  final List<Integer> regions;
  final int[][] pieces;
  final List<Location> probes;

  /** The forms ∫w, ∫c·w and ∫a·w. */
  final double[] volume;

  final double[] capacity;
  final double[] absorption;

  private final Outlet shapes;
  private final PlaneProblem problem;
  private final PlaneSpace space;

  /**
   * @param spots those of the problem, among which are the jumps of held walls
   */
  public Meters(HeatEquations equations, List<Spot> spots, boolean hasRegions) {
    this.equations = equations;
    Body body = equations.body();
    problem = body.problem();
    space = equations.space();
    PieceMesh mesh = space.mesh();
    Set<Integer> infinite =
        spots.stream()
            .filter(spot -> spot.walls().size() > 1)
            .flatMap(spot -> spot.walls().stream())
            .collect(Collectors.toSet());
    Map<Object, List<Seam>> owners =
        equations.walls().stream()
            .collect(
                Collectors.groupingBy(
                    seam ->
                        seam.face().region() >= 0
                            ? (Object) seam.face().region()
                            : Objects.requireNonNull(seam.face().side())));
    all = new Outlet("outflow", equations.walls(), false);
    problem
        .sides()
        .forEach(
            (side, wall) -> {
              if (!wall.reflects() || !body.isDensity()) {
                sides.add(
                    new Outlet(
                        side.key(),
                        owners.getOrDefault(side, List.of()),
                        infinite.stream()
                            .anyMatch(region -> region < 0 && Painting.side(region) == side)));
              }
            });
    List<Seam> untabulated = new ArrayList<>();
    boolean endless = false;
    for (int region = 0; region < problem.zones().size(); region++) {
      List<Seam> own = owners.getOrDefault(region, List.of());
      if (problem.zones().get(region) instanceof Zone.Solid solid && solid.tabulated()) {
        solids.put(region, new Outlet(solid.name(), own, infinite.contains(region)));
      } else {
        untabulated.addAll(own);
        endless |= infinite.contains(region);
      }
    }
    shapes = new Outlet("shapes", untabulated, endless);
    regions = hasRegions ? PlaneReadings.reported(problem, mesh) : List.of();
    List<IntStream.Builder> members =
        Stream.generate(IntStream::builder).limit(problem.zones().size()).toList();
    IntStream.range(0, mesh.pieces()).forEach(piece -> members.get(mesh.region(piece)).add(piece));
    pieces = members.stream().map(own -> own.build().toArray()).toArray(int[][]::new);
    probes = problem.probes().stream().map(point -> problem.locate(mesh, point)).toList();
    double[] one = equations.one();
    volume =
        body.geometry() == Geometry.PLANAR
            ? one
            : equations.materials().moments(region -> (x, y) -> 1);
    capacity = equations.capacity().apply(one);
    absorption = equations.absorption().apply(one);
  }

  /** The flows and the probes, without the regions. */
  public Readings brief(HeatState state) {
    Map<String, Double> rates = new LinkedHashMap<>();
    if (!equations.body().isDensity() || !problem.isPlain() || problem.hasStructure()) {
      double[] outflow = equations.outflow(state.response(), state.drive());
      if (!problem.isPeriodic()) {
        rates.put("outflow", all.flow(outflow));
      }
      sides.forEach(side -> rates.put("outflow_" + side.name(), side.flow(outflow)));
      rates.put("absorbed", Vectors.dot(absorption, state.response().u()));
      rates.put("emitted", Vectors.dot(equations.one(), state.drive().load()));
    }
    return new Readings(
        rates,
        List.of(probes.stream().map(at -> state.offset() + value(state, at)).toList()),
        List.of());
  }

  public Readings readings(HeatState state) {
    Readings brief = brief(state);
    PlaneSnapshot snapshot = state.snapshot();
    double[] outflow = equations.outflow(state.response(), state.drive());
    double[] one = equations.one();
    boolean extremes = !equations.body().isDensity();
    String field = state.field().name();
    List<Readings.Region> rows = new ArrayList<>();
    for (int region : regions) {
      Map<String, Double> values = new LinkedHashMap<>();
      Outlet solid = solids.get(region);
      if (solid != null) {
        values.put("outflow", solid.flow(outflow));
        Optional.of(solid)
            .filter(own -> extremes)
            .flatMap(own -> own.surface(state, snapshot, outflow))
            .ifPresent(
                surface -> {
                  values.put("mean_" + field, surface.mean());
                  values.put("min_" + field, surface.least().value());
                  values.put("max_" + field, surface.greatest().value());
                });
      } else if (pieces[region].length > 0 || !extremes) {
        values.put(
            "mean_" + field,
            pieces[region].length == 0
                ? 0
                : state.offset()
                    + sum(region, volume, state.response().u()) / sum(region, volume, one));
        if (extremes) {
          values.put(
              "min_" + field, state.bounded(snapshot.extreme(0, -1, pieces[region])).value());
          values.put("max_" + field, state.bounded(snapshot.extreme(0, 1, pieces[region])).value());
        }
        values.put("absorbed", sum(region, absorption, state.response().u()));
        values.put("emitted", sum(region, one, state.drive().load()));
      }
      rows.add(
          new Readings.Region(
              problem.zones().get(region).name(), space.mesh().regionArea(region), values));
    }
    return new Readings(brief.rates(), brief.probes(), rows);
  }

  /** The sides, the solid rows, and then all other shapes as one. */
  public List<Surface> surfaces(HeatState state) {
    PlaneSnapshot snapshot = state.snapshot();
    double[] outflow = equations.outflow(state.response(), state.drive());
    return outlets().flatMap(outlet -> outlet.surface(state, snapshot, outflow).stream()).toList();
  }

  /** The names of the walls whose flows are infinite. */
  public List<String> infinite() {
    return outlets().filter(Outlet::isInfinite).map(Outlet::name).toList();
  }

  Stream<Outlet> outlets() {
    return Stream.of(sides.stream(), new TreeMap<>(solids).values().stream(), Stream.of(shapes))
        .flatMap(some -> some);
  }

  /** From the offset. */
  double value(HeatState state, Location at) {
    return space.value(
        state.response().u(), at.piece() * space.modes(), at.piece(), at.x(), at.y());
  }

  /** A form applied to a field, within one region. */
  double sum(int region, double[] form, double[] field) {
    double sum = 0;
    for (int piece : pieces[region]) {
      for (int k = piece * space.modes(); k < (piece + 1) * space.modes(); k++) {
        sum += form[k] * field[k];
      }
    }
    return sum;
  }
}
