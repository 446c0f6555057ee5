package local.old;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import telegraph.api.Blend;
import telegraph.api.Flux;
import telegraph.api.FluxChoice;
import telegraph.api.Setting;
import telegraph.api.Settings;

/**
 * Between the alternating and the central flux. Its default lies outside its range, as 1.0 allowed.
 */
@Component(property = "name=old-flux")
public final class OldFlux implements Flux {
  private static final Setting<Double> SHARE =
      Setting.real("share", 0, 1, "the weight of D-").withDefault(0.6);
  private static final Setting<Long> PASSES =
      Setting.integer("passes", 1, 9, "none if left out").withDefault(0L);

  @Override
  public List<Setting<?>> settings() {
    return List.of(SHARE, PASSES);
  }

  @Override
  public FluxChoice choice(Settings settings) {
    double share = settings.get(SHARE) / (1 + settings.get(PASSES));
    return FluxChoice.dualPair(new Blend(share, 0, 1 - share));
  }
}
