package local.second;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import telegraph.api.Blend;
import telegraph.api.Flux;
import telegraph.api.FluxChoice;
import telegraph.api.Setting;
import telegraph.api.Settings;

/** Between the alternating and the central flux: a working scheme to turn into your own. */
@Component(property = "name=own-flux")
public final class OwnFlux implements Flux {
  static final Setting<Double> UPWINDING =
      Setting.real("upwinding", 0, 1, "1 is alternating, 0 central").withDefault(0.5);

  @Override
  public String description() {
    return "between the alternating and the central flux";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(UPWINDING);
  }

  @Override
  public FluxChoice choice(Settings settings) {
    double share = settings.get(UPWINDING);
    Blend rho = new Blend(share, 0, 1 - share); // the weights of D-, D+ and Dz
    return new FluxChoice(rho, rho.dual(), rho);
  }
}
