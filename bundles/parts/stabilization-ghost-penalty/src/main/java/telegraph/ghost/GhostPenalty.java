package telegraph.ghost;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import telegraph.api.Form;
import telegraph.api.InputException;
import telegraph.api.Mesh;
import telegraph.api.Operators;
import telegraph.api.Patch;
import telegraph.api.Polynomial;
import telegraph.api.Settings;
import telegraph.api.Space;
import telegraph.api.Stabilization;
import telegraph.api.plane.Fit;
import telegraph.api.plane.Piece;
import telegraph.api.plane.PlaneForms;
import telegraph.api.plane.PlaneStabilization;

/**
 * Penalizes, on each small cell c, the distance to the polynomial of its outward neighbour n: G(u,
 * w) is the mean over c of (u_c − u_n)·(w_c − w_n). The norm is then no longer diagonal.
 */
@Component(property = "name=ghost-penalty")
public final class GhostPenalty implements Stabilization, PlaneStabilization {
  private static final double STRENGTH = 0.25;

  @Override
  public String description() {
    return "ties a small cell to its outward neighbour: upwind SBP";
  }

  @Override
  public Operators stabilize(Space space, Settings settings) {
    Mesh mesh = space.mesh();
    List<Form> terms = new ArrayList<>();
    for (int small : mesh.smallCells()) {
      int side = mesh.outwardSide(small);
      if (side == 0 || mesh.isSmall(small + side)) {
        throw new InputException(
            "ghost-penalty needs a neighbour that is not small across a background face of "
                + mesh.describe(small));
      }
      Patch cell = space.patch(small);
      Polynomial gap = cell.polynomial(0).minus(cell.polynomial(side));
      terms.add(cell.mean(gap, gap));
    }
    Form penalty = space.zero().plus(terms).times(STRENGTH);
    Operators background = space.background();
    return new Operators(
        background.norm().plus(penalty.times(mesh.spacing())),
        background.minus().plus(penalty),
        background.plus().minus(penalty),
        background.central());
  }

  /** In the plane n is the partner. With H that penalty times its area, M gains H and G is 2H. */
  @Override
  public void stabilize(PlaneForms forms, Settings settings) {
    for (Piece small : forms.cutPieces()) {
      Optional<Piece> partner = small.partner();
      if (partner.isPresent()) {
        Fit gap = Fit.of(small).minus(Fit.of(partner.get()));
        double weight = STRENGTH * partner.get().area() / small.area();
        forms.addToMass(weight, small, gap);
        forms.damp(2 * weight, small, gap);
      }
    }
  }
}
