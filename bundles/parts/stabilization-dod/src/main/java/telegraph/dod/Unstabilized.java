package telegraph.dod;

import org.osgi.service.component.annotations.Component;
import telegraph.api.Operators;
import telegraph.api.Settings;
import telegraph.api.Space;
import telegraph.api.Stabilization;
import telegraph.api.plane.PlaneForms;
import telegraph.api.plane.PlaneStabilization;

/** The background scheme, whose step shrinks with the smallest cell. */
@Component(property = "name=none")
public final class Unstabilized implements Stabilization, PlaneStabilization {
  @Override
  public String description() {
    return "plain discontinuous Galerkin";
  }

  @Override
  public Operators stabilize(Space space, Settings settings) {
    return space.background();
  }

  @Override
  public void stabilize(PlaneForms forms, Settings settings) {
    // Every piece shows its own polynomial, as the forms have it from the start.
  }
}
