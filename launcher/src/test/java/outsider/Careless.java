package outsider;

import java.util.List;
import telegraph.api.Blend;
import telegraph.api.Flux;
import telegraph.api.FluxChoice;
import telegraph.api.Setting;
import telegraph.api.Settings;

/** Declares a default outside its range. */
public final class Careless implements Flux {
  @Override
  public List<Setting<?>> settings() {
    return List.of(Setting.real("share", 0, 1, "a weight").withDefault(5.0));
  }

  @Override
  public FluxChoice choice(Settings settings) {
    return FluxChoice.dualPair(Blend.CENTRAL);
  }
}
