package outsider;

import org.osgi.framework.FrameworkUtil;
import telegraph.api.law.Law;
import telegraph.api.law.Normal;
import telegraph.api.law.Real;
import telegraph.api.law.ScalarLaw;

/** Advection along x, at the velocity that the manifest gives. */
public final class Drift implements Law, ScalarLaw {
  private final double velocity =
      Double.parseDouble(FrameworkUtil.getBundle(Drift.class).getHeaders().get("Velocity"));

  @Override
  public Real flux(Real u, Normal n) {
    return speed(u, n).times(u);
  }

  @Override
  public Real potential(Real u, Normal n) {
    return flux(u, n).times(u).over(2);
  }

  @Override
  public Real speed(Real u, Normal n) {
    return n.x().times(velocity);
  }
}
