package telegraph.basis;

import static telegraph.api.Quadrature.legendre;

import org.osgi.service.component.annotations.Component;
import telegraph.api.Basis;
import telegraph.api.InputException;
import telegraph.api.Quadrature;
import telegraph.api.Settings;

/** Nodes at ±1 and at the roots of P′ₚ: the spectral element basis. */
@Component(property = "name=gauss-lobatto")
public final class GaussLobatto implements Basis {
  @Override
  public String description() {
    return "nodes on the faces too, lumped mass matrix";
  }

  @Override
  public Quadrature rule(int degree, Settings settings) {
    if (degree < 1) {
      throw new InputException("degree: gauss-lobatto has two nodes at least, so needs 1 or more");
    }
    double[] nodes = new double[degree + 1];
    double[] weights = new double[degree + 1];
    for (int i = 0; i <= degree; i++) {
      double x = Math.sin(Math.PI * (2 * i - degree) / (2 * degree));
      // The nodes are the roots of x·Pₚ − Pₚ₋₁, whose derivative is (p + 1)·Pₚ.
      for (int newton = 0; newton < 10; newton++) {
        x -= (x - legendre(degree - 1, x) / legendre(degree, x)) / (degree + 1);
      }
      nodes[i] = x;
      weights[i] = 2 / (degree * (degree + 1) * Math.pow(legendre(degree, x), 2));
    }
    return Quadrature.of(nodes, weights);
  }
}
