package local.second;

import org.osgi.service.component.annotations.Component;
import telegraph.api.ButcherPair;
import telegraph.api.ButcherTable;
import telegraph.api.Settings;
import telegraph.api.Tableau;

/** ARS(2,2,2) of Ascher, Ruuth and Spiteri: a working scheme to turn into your own. */
@Component(property = "name=own-tableau")
public final class OwnTableau implements Tableau {
  @Override
  public String description() {
    return "a second-order pair";
  }

  @Override
  public ButcherPair pair(Settings settings) {
    double gamma = 1 - Math.sqrt(0.5);
    double delta = 1 - 1 / (2 * gamma);
    double[][] explicit = {
      {0, 0, 0},
      {gamma, 0, 0},
      {delta, 1 - delta, 0}
    };
    double[][] implicit = {
      {0, 0, 0},
      {0, gamma, 0},
      {0, 1 - gamma, gamma}
    };
    return new ButcherPair(
        ButcherTable.of(explicit, explicit[2]), ButcherTable.of(implicit, implicit[2]));
  }
}
