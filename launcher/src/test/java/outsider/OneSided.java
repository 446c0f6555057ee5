package outsider;

import telegraph.api.Blend;
import telegraph.api.Flux;
import telegraph.api.FluxChoice;
import telegraph.api.Settings;

/** The alternating flux. */
public final class OneSided implements Flux {
  @Override
  public FluxChoice choice(Settings settings) {
    return FluxChoice.dualPair(Blend.MINUS);
  }
}
