package local.old;

import org.osgi.service.component.annotations.Component;
import telegraph.api.ButcherPair;
import telegraph.api.ButcherTable;
import telegraph.api.Settings;
import telegraph.api.Tableau;

/** Forward and backward Euler. */
@Component(property = "name=old-tableau")
public final class OldTableau implements Tableau {
  @Override
  public ButcherPair pair(Settings settings) {
    double[][] explicit = {{0, 0}, {1, 0}};
    double[][] implicit = {{0, 0}, {0, 1}};
    return new ButcherPair(
        ButcherTable.of(explicit, explicit[1]), ButcherTable.of(implicit, implicit[1]));
  }
}
