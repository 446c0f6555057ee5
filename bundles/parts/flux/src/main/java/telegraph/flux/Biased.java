package telegraph.flux;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import telegraph.api.Blend;
import telegraph.api.Flux;
import telegraph.api.FluxChoice;
import telegraph.api.Setting;
import telegraph.api.Settings;

/** D^ρ = θ·D⁻ + (1 − θ)·D⁺, and D^g its dual. */
@Component(property = "name=biased")
public final class Biased implements Flux {
  private static final Setting<Double> BIAS =
      Setting.real("bias", 0, 1, "the share of D- in the equation for rho").withDefault(0.75);

  @Override
  public String description() {
    return "a blend of the two alternating fluxes";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(BIAS);
  }

  @Override
  public FluxChoice choice(Settings settings) {
    double theta = settings.get(BIAS);
    return FluxChoice.dualPair(new Blend(theta, 1 - theta, 0));
  }
}
