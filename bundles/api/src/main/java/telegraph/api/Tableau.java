package telegraph.api;

import org.osgi.annotation.versioning.ConsumerType;

/** Supplies an IMEX Runge-Kutta method. */
@ConsumerType
public interface Tableau extends Part {
  ButcherPair pair(Settings settings);
}
