package telegraph.basis;

import org.osgi.service.component.annotations.Component;
import telegraph.api.Basis;
import telegraph.api.Quadrature;
import telegraph.api.Settings;

/** Nodes at the roots of Pₚ₊₁, where the diagonal mass matrix is exact. */
@Component(property = "name=gauss-legendre")
public final class GaussLegendre implements Basis {
  @Override
  public String description() {
    return "interior nodes, exact mass matrix";
  }

  @Override
  public Quadrature rule(int degree, Settings settings) {
    return Quadrature.gauss(degree + 1);
  }
}
