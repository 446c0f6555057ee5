package telegraph.internal.plane.accuracy;

import java.util.Optional;
import telegraph.internal.feature.Bounds;
import telegraph.internal.feature.Painting;
import telegraph.internal.feature.Xy;
import telegraph.internal.formula.Formula;
import telegraph.internal.geometry.Grid;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.problem.Wall;
import telegraph.internal.problem.Zone;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Words;

/** What fills the regions of a problem's painting, and how they conduct. */
record Fillings(PlaneProblem problem, Painting painting, double epsilon) {
  static Fillings of(PlaneProblem problem, double epsilon) {
    Grid grid = problem.grid();
    return new Fillings(
        problem,
        new Painting(
            new Bounds(grid.left(), grid.right(), grid.bottom(), grid.top()),
            problem.regions(),
            problem.sides()::containsKey),
        epsilon);
  }

  /** The longer side of a cell. */
  double cell() {
    return Math.max(problem.grid().dx(), problem.grid().dy());
  }

  /** None for a material, and for a periodic side. */
  Optional<Wall> wall(int region) {
    if (region < 0) {
      return Optional.ofNullable(problem.sides().get(Painting.side(region)));
    }
    return problem.zones().get(region) instanceof Zone.Solid solid
        ? Optional.of(solid.wall())
        : Optional.empty();
  }

  boolean isHeld(int region) {
    return wall(region).filter(wall -> !wall.reflects()).isPresent();
  }

  Optional<Formula> inflow(int region) {
    return wall(region).flatMap(Wall::inflow);
  }

  /** The value at which a wall is held. */
  double held(int region, Xy place, double time) {
    return inflow(region).map(b -> b.valueOrNaN(place.x(), place.y(), time)).orElse(0.0);
  }

  /** Infinite for a held wall, 0 for a mirror, and NaN for a periodic side, which is neither. */
  double conductivity(int region, Xy place) {
    if (painting.isSolid(region)) {
      return wall(region)
          .map(wall -> wall.reflects() ? 0 : Double.POSITIVE_INFINITY)
          .orElse(Double.NaN);
    }
    return 1 / problem.material(region).scattering().valueOrNaN(place.x(), place.y());
  }

  /** The mean free path, below which nothing diffuses; 0 in a solid. */
  double freePath(int region, Xy place) {
    return painting.isSolid(region) || epsilon == 0 ? 0 : epsilon * conductivity(region, place);
  }

  String name(int region) {
    if (region <= 0) {
      return region == 0 ? "the background" : "the " + Painting.side(region).key() + " side";
    }
    return "the shape " + Words.quote(problem.zones().get(region).name());
  }

  /** A place in words, without the round-off of the box's size. */
  String at(Xy place) {
    double noise = 1e-10 * problem.length();
    return " at "
        + Numbers.rounded(Math.abs(place.x()) < noise ? 0 : place.x(), 4)
        + ":"
        + Numbers.rounded(Math.abs(place.y()) < noise ? 0 : place.y(), 4);
  }
}
