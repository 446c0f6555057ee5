package telegraph.flux;

import org.osgi.service.component.annotations.Component;
import telegraph.api.Blend;
import telegraph.api.Flux;
import telegraph.api.FluxChoice;
import telegraph.api.Settings;

/** In the heat limit this is the local discontinuous Galerkin method. */
@Component(property = "name=alternating")
public final class Alternating implements Flux {
  @Override
  public String description() {
    return "D- in the equation for rho, D+ in that for g";
  }

  @Override
  public FluxChoice choice(Settings settings) {
    return FluxChoice.dualPair(Blend.MINUS);
  }
}
