package telegraph.laws;

import org.osgi.service.component.annotations.Component;
import telegraph.api.law.Law;
import telegraph.api.law.Normal;
import telegraph.api.law.Real;
import telegraph.api.law.ScalarLaw;

/** The flux is u²/2 along each axis. */
@Component(service = Law.class, property = "name=burgers")
public final class Burgers implements ScalarLaw {
  @Override
  public String description() {
    return "Burgers' equation: u_t + (u^2/2)_x + (u^2/2)_y = 0";
  }

  @Override
  public Real flux(Real u, Normal n) {
    return u.squared().over(2).times(n.x().plus(n.y()));
  }

  @Override
  public Real potential(Real u, Normal n) {
    return u.power(3).over(6).times(n.x().plus(n.y()));
  }

  @Override
  public Real speed(Real u, Normal n) {
    return u.times(n.x().plus(n.y()));
  }
}
