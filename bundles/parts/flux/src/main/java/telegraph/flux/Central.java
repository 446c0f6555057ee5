package telegraph.flux;

import org.osgi.service.component.annotations.Component;
import telegraph.api.Blend;
import telegraph.api.Flux;
import telegraph.api.FluxChoice;
import telegraph.api.Settings;

/** In the heat limit this is the first method of Bassi and Rebay. */
@Component(property = "name=central")
public final class Central implements Flux {
  @Override
  public String description() {
    return "Dz in both equations, and for advection";
  }

  @Override
  public FluxChoice choice(Settings settings) {
    return new FluxChoice(Blend.CENTRAL, Blend.CENTRAL, Blend.CENTRAL);
  }
}
