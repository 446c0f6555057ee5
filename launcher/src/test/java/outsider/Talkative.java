package outsider;

import telegraph.api.Blend;
import telegraph.api.Flux;
import telegraph.api.FluxChoice;
import telegraph.api.Settings;

/** The central flux, with its author's debugging left in. */
public final class Talkative implements Flux {
  public Talkative() {
    System.out.println("created");
  }

  @Override
  public FluxChoice choice(Settings settings) {
    System.out.println("choosing");
    return FluxChoice.dualPair(Blend.CENTRAL);
  }
}
