package telegraph.internal.scheme;

import telegraph.api.ButcherPair;
import telegraph.internal.setup.Setup;
import telegraph.internal.stages.SplitSystem;
import telegraph.internal.stages.Stepping;

/** A linear problem after its discretization: all that the helpers of a scheme need to know. */
public interface DiscreteProblem {
  Setup setup();

  ButcherPair pair();

  SplitSystem<?> equations();

  default Stepping stepping() {
    return setup().stepping();
  }
}
