package telegraph.internal.plane.model;

import java.util.List;
import telegraph.api.InputException;
import telegraph.internal.plane.forms.Places;
import telegraph.internal.plane.operator.Pointwise;
import telegraph.internal.problem.Point;
import telegraph.internal.program.Data;
import telegraph.internal.program.Field;

/**
 * ρₜ + ν·∇ρ = −aρ + q. With U = Σ_d (ν_d·Z_d + |ν_d|·J_dd/2), and no J for a central flux:
 *
 * <pre>
 *   ρₜ = −M⁻¹U·ρ + Λ(max(0, −n·ν)·(b − ρ)) − A·ρ + q
 * </pre>
 */
final class Advection extends Equations {
  private final Pointwise entering;
  private final Pointwise leaving;

  Advection(Model model, Terms terms) {
    super(model, terms);
    Point v = model.velocity();
    for (WallPlace wall : terms.wall()) {
      if (wall.open() == 0 && wall.along(v.x(), v.y()) < -1e-9 * model.speed()) {
        throw new InputException(
            "model=advection has one velocity, and so nothing to reflect: make the wall at "
                + Places.of(space().mesh(), wall.point().face().piece())
                + ", where the flow enters, vacuum or an inflow");
      }
    }
    entering = terms.weights(wall -> Math.max(0, -wall.along(v.x(), v.y())));
    leaving = terms.weights(wall -> wall.along(v.x(), v.y()));
  }

  @Override
  public List<Field> transport(List<Field> u, Data data) {
    Shown rho = terms.show(u.get(0));
    Load load = terms.wall(terms.mismatch(rho, data).times(entering));
    for (int d = 0; d < 2; d++) {
      load = load.plus(-1, terms.form(model.advection(d), rho));
    }
    return List.of(terms.solved(load));
  }

  @Override
  public Field outflow(List<Field> u, Data data) {
    Shown rho = terms.show(u.get(0));
    return terms.trace(rho).times(leaving).minus(terms.mismatch(rho, data).times(entering));
  }
}
