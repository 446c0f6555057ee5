package telegraph.internal.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import telegraph.api.InputException;
import telegraph.internal.formula.Formula;
import telegraph.internal.formula.Interval;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.geometry.Face;
import telegraph.internal.geometry.Frame;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.Location;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.geometry.Region;
import telegraph.internal.geometry.Side;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.SixDigits;
import telegraph.internal.text.Words;

/**
 * A box, the shapes in it, and what drives it. Formulas are in x and y; sources, inflows and the
 * exact solution in x, y and t.
 *
 * @param zones in the order of painting, from the background on; a mesh's regions count alike
 * @param sides the walls of the box; a periodic side has none
 * @param tabulated whether there is a table of materials
 * @param probes where to report ρ
 * @param velocity of advection
 * @param g0 the initial current along x and y, or none if it is to be well prepared
 */
public record PlaneProblem(
    Grid grid,
    List<Zone> zones,
    Map<Side, Wall> sides,
    boolean tabulated,
    Optional<Formula> exact,
    List<Point> probes,
    Point velocity,
    Optional<Formula> rho0,
    List<Formula> g0)
    implements Problem {

  /** Cuts the grid. */
  public CutMesh cut() {
    return checked(CutMesh.of(grid, regions()));
  }

  /** The zones, as the cutter paints them. */
  public List<Region> regions() {
    return zones.stream()
        .map(
            zone ->
                zone.along()
                    ? Region.along(zone.shape())
                    : new Region(zone.shape(), zone instanceof Zone.Solid))
        .toList();
  }

  /** Refuses a mesh that is empty or lacks a probe's place. */
  public <M extends PieceMesh> M checked(M mesh) {
    if (mesh.pieces() == 0) {
      throw new InputException(
          "nothing is left to solve on: all of the domain "
              + box()
              + " is solid, or outside the shape of inside");
    }
    for (Point probe : probes) {
      if (mesh.locate(probe.x(), probe.y()).isEmpty()) {
        boolean inBox =
            probe.x() >= grid.left()
                && probe.x() <= grid.right()
                && probe.y() >= grid.bottom()
                && probe.y() <= grid.top();
        throw new InputException(
            "probe: "
                + Numbers.full(probe.x())
                + ":"
                + Numbers.full(probe.y())
                + (inBox
                    ? " lies in a solid, where there is no solution"
                    : " is outside the domain " + box()));
      }
    }
    return mesh;
  }

  /** Where a probe is read: in the best conductor that touches it. */
  public Location locate(PieceMesh mesh, Point probe) {
    Location best = mesh.locate(probe.x(), probe.y()).orElseThrow();
    double reach =
        Math.hypot(
            SixDigits.likelyError(probe.x(), length()),
            SixDigits.likelyError(probe.y(), grid.top() - grid.bottom()));
    for (Location other : mesh.near(probe.x(), probe.y(), reach)) {
      if (mesh.region(other.piece()) != mesh.region(best.piece())
          && scattering(mesh, other) < (1 - 1e-9) * scattering(mesh, best)) {
        best = other;
      }
    }
    return best;
  }

  private double scattering(PieceMesh mesh, Location at) {
    Frame frame = mesh.frame(at.piece());
    return material(mesh.region(at.piece()))
        .scattering()
        .valueOrNaN(frame.x(at.x()), frame.y(at.y()));
  }

  /** Names the shapes that keep no part of the box. */
  public List<String> warnings(PieceMesh mesh) {
    List<String> warnings = new ArrayList<>();
    BitSet touched = materials().size() < zones.size() ? mesh.touchedSolids() : new BitSet();
    BitSet walled = zones.stream().anyMatch(Zone::along) ? mesh.solidsWithWalls() : touched;
    for (int region = 1; region < zones.size(); region++) {
      Zone zone = zones.get(region);
      String named = zone.place() + ": " + Words.quote(zone.name());
      if (zone.along()) {
        if (!walled.get(region)) {
          warnings.add(
              named
                  + " has no effect: no wall lies within its shape, or later rows take all that do"
                  + (grid.periodicX() || grid.periodicY() ? "; a periodic side is no wall" : ""));
        }
      } else if (zone instanceof Zone.Solid solid
          && solid.tabulated()
          && touched.get(region)
          && !walled.get(region)) {
        warnings.add(
            named + " has a wall without effect, as rows along(...) take all of its outline");
      } else if (zone instanceof Zone.Solid ? !touched.get(region) : mesh.regionArea(region) == 0) {
        warnings.add(
            named
                + " has no effect: "
                + "its boundary is outside the domain, hidden by other shapes, or around less than 1e-11 of a cell");
      }
    }
    if (mesh.regionArea(0) == 0 && material(0).source().isPresent()) {
      warnings.add("source has no effect: it is that of the background, which the shapes cover");
    }
    int most = 5;
    if (warnings.size() > most + 1) {
      String rest = warnings.size() - most + " more shapes have no effect";
      warnings.subList(most, warnings.size()).clear();
      warnings.add(rest);
    }
    return warnings;
  }

  /** The box as the value of {@code domain}. */
  public String box() {
    return String.join(
        ",",
        Stream.of(grid.left(), grid.right(), grid.bottom(), grid.top())
            .map(Numbers::full)
            .toList());
  }

  /** The material of a region that is not solid. */
  public Zone.Material material(int region) {
    return (Zone.Material) zones.get(region);
  }

  /** The condition on a face that is a wall. */
  public Wall wall(Face face) {
    return face.region() >= 0
        ? ((Zone.Solid) zones.get(face.region())).wall()
        : Objects.requireNonNull(sides.get(face.side()));
  }

  public List<Zone.Material> materials() {
    return zones.stream()
        .filter(Zone.Material.class::isInstance)
        .map(Zone.Material.class::cast)
        .toList();
  }

  /** Those of the box and of all solids. */
  public List<Wall> walls() {
    List<Wall> walls = new ArrayList<>(sides.values());
    for (Zone zone : zones) {
      if (zone instanceof Zone.Solid solid) {
        walls.add(solid.wall());
      }
    }
    return walls;
  }

  @Override
  public double length() {
    return grid.right() - grid.left();
  }

  @Override
  public double size() {
    return length() * (grid.top() - grid.bottom());
  }

  @Override
  public boolean isPeriodic() {
    return walls().isEmpty();
  }

  @Override
  public boolean hasStructure() {
    return !sides.isEmpty() || zones.size() > 1;
  }

  @Override
  public boolean hasSource() {
    return materials().stream()
        .flatMap(material -> material.source().stream())
        .anyMatch(q -> !isAlways(q, 0, 0, 0, 0));
  }

  @Override
  public boolean isDriven() {
    return hasSource() || walls().stream().anyMatch(wall -> wall.inflow().isPresent());
  }

  @Override
  public boolean isPlain() {
    return isPeriodic()
        && !hasSource()
        && materials().stream()
            .allMatch(m -> isAlways(m.scattering(), 1, 0, 0) && isAlways(m.absorption(), 0, 0, 0));
  }

  @Override
  public List<PlacedFormula> data() {
    return Stream.concat(
            materials().stream().flatMap(material -> material.source().stream()),
            walls().stream().flatMap(Wall::formulas))
        .distinct()
        .map(formula -> new PlacedFormula(formula, ranges()))
        .toList();
  }

  @Override
  public List<PlacedFormula> coefficients() {
    return materials().stream()
        .flatMap(material -> Stream.of(material.scattering(), material.absorption()))
        .map(formula -> new PlacedFormula(formula, ranges()))
        .toList();
  }

  @Override
  public Map<String, Interval> ranges() {
    return Map.of(
        "x", new Interval(grid.left(), grid.right()), "y", new Interval(grid.bottom(), grid.top()));
  }

  private static boolean isAlways(Formula formula, double value, double... anywhere) {
    return Stream.of("x", "y", "t").noneMatch(formula::uses)
        && formula.valueOrNaN(anywhere) == value;
  }

  /** The same on another grid of its box. */
  public PlaneProblem withCells(int nx, int ny) {
    if ((double) nx * ny > 4096 * 4096) {
      throw new InputException("cells: " + nx + "x" + ny + " are past the limit of 16 million");
    }
    Grid other =
        new Grid(
            grid.left(),
            grid.right(),
            grid.bottom(),
            grid.top(),
            nx,
            ny,
            grid.periodicX(),
            grid.periodicY());
    return new PlaneProblem(other, zones, sides, tabulated, exact, probes, velocity, rho0, g0);
  }

  /** With other zones of the same shapes. */
  public PlaneProblem with(List<Zone> others) {
    return new PlaneProblem(
        grid, List.copyOf(others), sides, tabulated, exact, probes, velocity, rho0, g0);
  }
}
