package telegraph.velocities;

import org.osgi.service.component.annotations.Component;
import telegraph.api.Ordinates;
import telegraph.api.Quadrature;
import telegraph.api.Settings;
import telegraph.api.Velocities;

/** Sykes's rule: it integrates each half range well, as the flux jumps at v = 0 on a wall. */
@Component(property = "name=double-gauss")
public final class DoubleGauss implements Velocities {
  @Override
  public String description() {
    return "Gauss points on each of (-1, 0) and (0, 1)";
  }

  @Override
  public Ordinates ordinates(Settings settings) {
    int half = settings.get(ORDINATES).intValue() / 2;
    Quadrature rule = Quadrature.gauss(half);
    double[] velocities = new double[2 * half];
    double[] weights = new double[2 * half];
    for (int k = 0; k < 2 * half; k++) {
      velocities[k] = (k < half ? -1 : 1) * (rule.node(k % half) + 1) / 2;
      weights[k] = rule.weight(k % half) / 4;
    }
    return Ordinates.of(velocities, weights);
  }
}
