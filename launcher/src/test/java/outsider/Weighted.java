package outsider;

import outsider.library.Weight;
import telegraph.api.Blend;
import telegraph.api.Flux;
import telegraph.api.FluxChoice;
import telegraph.api.Settings;

/** A flux that takes its weight from another bundle. */
public final class Weighted implements Flux {
  private final double weight = Weight.value();

  @Override
  public FluxChoice choice(Settings settings) {
    return FluxChoice.dualPair(new Blend(weight, 0, 1 - weight));
  }
}
