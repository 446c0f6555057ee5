package outsider;

import telegraph.api.Blend;
import telegraph.api.Flux;
import telegraph.api.FluxChoice;
import telegraph.api.Settings;

/** The central flux. */
public final class Centred implements Flux {
  @Override
  public FluxChoice choice(Settings settings) {
    return FluxChoice.dualPair(Blend.CENTRAL);
  }
}
