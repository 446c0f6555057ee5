package telegraph.flux;

import org.osgi.service.component.annotations.Component;
import telegraph.api.Blend;
import telegraph.api.Flux;
import telegraph.api.FluxChoice;
import telegraph.api.Settings;

/** The mirror image of {@link Alternating}. */
@Component(property = "name=alternating-reversed")
public final class AlternatingReversed implements Flux {
  @Override
  public String description() {
    return "D+ in the equation for rho, D- in that for g";
  }

  @Override
  public FluxChoice choice(Settings settings) {
    return FluxChoice.dualPair(Blend.PLUS);
  }
}
