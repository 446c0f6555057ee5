package local.old;

import org.osgi.service.component.annotations.Component;
import telegraph.api.Basis;
import telegraph.api.Quadrature;
import telegraph.api.Settings;

/** Gauss-Legendre, by way of arrays. */
@Component(property = "name=old-basis")
public final class OldBasis implements Basis {
  @Override
  public Quadrature rule(int degree, Settings settings) {
    Quadrature gauss = Quadrature.gauss(degree + 1);
    double[] nodes = new double[gauss.size()];
    double[] weights = new double[gauss.size()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = gauss.node(i);
      weights[i] = gauss.weight(i);
    }
    return Quadrature.of(nodes, weights);
  }
}
