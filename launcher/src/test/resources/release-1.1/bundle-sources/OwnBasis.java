package local.second;

import org.osgi.service.component.annotations.Component;
import telegraph.api.Basis;
import telegraph.api.Quadrature;
import telegraph.api.Settings;

/** The Gauss-Legendre nodes on [-1, 1]: a working basis to turn into your own. */
@Component(property = "name=own-basis")
public final class OwnBasis implements Basis {
  @Override
  public String description() {
    return "nodes of my own, with the weights that integrate their Lagrange polynomials";
  }

  @Override
  public Quadrature rule(int degree, Settings settings) {
    Quadrature gauss = Quadrature.gauss(degree + 1);
    double[] nodes = new double[degree + 1];
    for (int j = 0; j <= degree; j++) {
      nodes[j] = gauss.node(j); // yours go here, ascending
    }
    double[] weights = new double[degree + 1];
    for (int j = 0; j <= degree; j++) {
      for (int q = 0; q <= degree; q++) {
        weights[j] += gauss.weight(q) * lagrange(nodes, j, gauss.node(q));
      }
    }
    return Quadrature.of(nodes, weights);
  }

  private static double lagrange(double[] nodes, int j, double xi) {
    double product = 1;
    for (int k = 0; k < nodes.length; k++) {
      product *= k == j ? 1 : (xi - nodes[k]) / (nodes[j] - nodes[k]);
    }
    return product;
  }
}
