package telegraph.dod;

import org.osgi.service.component.annotations.Component;
import telegraph.api.Operators;
import telegraph.api.Settings;
import telegraph.api.Space;
import telegraph.api.Stabilization;

/** The background scheme, whose step shrinks with the smallest cell. */
@Component(property = "name=none")
public final class Unstabilized implements Stabilization {
  @Override
  public String description() {
    return "plain discontinuous Galerkin";
  }

  @Override
  public Operators stabilize(Space space, Settings settings) {
    return space.background();
  }
}
