package telegraph.velocities;

import org.osgi.service.component.annotations.Component;
import telegraph.api.Ordinates;
import telegraph.api.Quadrature;
import telegraph.api.Settings;
import telegraph.api.Velocities;

/** The classical Sₙ set. */
@Component(property = "name=gauss")
public final class Gauss implements Velocities {
  @Override
  public String description() {
    return "Gauss points on (-1, 1)";
  }

  @Override
  public Ordinates ordinates(Settings settings) {
    Quadrature rule = Quadrature.gauss(settings.get(ORDINATES).intValue());
    double[] velocities = new double[rule.size()];
    double[] weights = new double[rule.size()];
    for (int k = 0; k < rule.size(); k++) {
      velocities[k] = rule.node(k);
      weights[k] = rule.weight(k) / 2;
    }
    return Ordinates.of(velocities, weights);
  }
}
