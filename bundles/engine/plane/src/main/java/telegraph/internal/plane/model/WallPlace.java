package telegraph.internal.plane.model;

import java.util.ArrayList;
import java.util.List;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.plane.forms.Discretization;
import telegraph.internal.plane.forms.WallPoint;
import telegraph.internal.problem.PlaneProblem;

/**
 * A point of a wall, as the equations see it.
 *
 * @param open 1 at a vacuum or an inflow, and 0 where the wall reflects
 * @param thickness σh, with σ at this point and h the shorter side of a cell
 */
public record WallPlace(WallPoint point, double open, double thickness) {
  /** All points of the walls, in their order. */
  public static List<WallPlace> all(Discretization forms, PlaneProblem problem) {
    PieceMesh mesh = forms.space().mesh();
    double h = Math.min(mesh.grid().dx(), mesh.grid().dy());
    List<WallPlace> places = new ArrayList<>();
    for (WallPoint point : forms.walls().points()) {
      // A hair inside, where a formula that jumps at the wall has its value from the domain.
      double x = point.x() - 1e-12 * h * point.nx();
      double y = point.y() - 1e-12 * h * point.ny();
      double sigma = problem.material(mesh.region(point.face().piece())).scattering().at(x, y);
      places.add(
          new WallPlace(
              point, problem.wall(point.face()).reflects() ? 0 : 1, Math.max(0, sigma) * h));
    }
    return places;
  }

  /** n_d. */
  double normal(int axis) {
    return point.normal(axis);
  }

  /** n·v. */
  double along(double vx, double vy) {
    return point.nx() * vx + point.ny() * vy;
  }

  /** 1 − θ: 1 where the mesh resolves the mean free path, and 0 in the diffusion limit. */
  double resolution(double epsilon) {
    return Math.min(1, 2 * epsilon / thickness);
  }
}
