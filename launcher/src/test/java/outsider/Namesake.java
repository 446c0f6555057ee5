package outsider;

import java.util.List;
import telegraph.api.Blend;
import telegraph.api.Flux;
import telegraph.api.FluxChoice;
import telegraph.api.Setting;
import telegraph.api.Settings;

/**
 * A flux whose settings have names that were free in release 1.0. Its weight of D⁻ is their sum.
 */
public final class Namesake implements Flux {
  private static final Setting<Double> LEFT =
      Setting.real("left", 0, 1, "a share").withDefault(0.0);
  private static final Setting<Long> ORDINATES =
      Setting.integer("ordinates", 0, 9, "eighths").withDefault(0L);
  private static final Setting<String> SOURCE =
      Setting.text("source", "shares, with commas").withDefault("0");

  @Override
  public List<Setting<?>> settings() {
    return List.of(LEFT, ORDINATES, SOURCE);
  }

  @Override
  public FluxChoice choice(Settings settings) {
    double minus = settings.get(LEFT) + settings.get(ORDINATES) / 8.0;
    for (String share : settings.get(SOURCE).split(",", -1)) {
      minus += Double.parseDouble(share);
    }
    return FluxChoice.dualPair(new Blend(minus, 1 - minus, 0));
  }
}
