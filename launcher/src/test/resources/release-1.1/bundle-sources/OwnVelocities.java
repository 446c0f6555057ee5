package local.second;

import org.osgi.service.component.annotations.Component;
import telegraph.api.Ordinates;
import telegraph.api.Quadrature;
import telegraph.api.Settings;
import telegraph.api.Velocities;

/** Gauss points on (-1, 1), for model=slab: a working set to turn into your own. */
@Component(property = "name=own-velocities")
public final class OwnVelocities implements Velocities {
  @Override
  public String description() {
    return "velocities of my own";
  }

  @Override
  public Ordinates ordinates(Settings settings) {
    int count = settings.get(ORDINATES).intValue();
    Quadrature rule = Quadrature.gauss(count);
    double[] velocities = new double[count];
    double[] weights = new double[count];
    for (int k = 0; k < count; k++) { // in pairs of v and -v, with weights that add up to 1
      velocities[k] = rule.node(k);
      weights[k] = rule.weight(k) / 2;
    }
    return Ordinates.of(velocities, weights);
  }
}
