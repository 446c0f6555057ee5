package telegraph.laws;

import org.osgi.service.component.annotations.Component;
import telegraph.api.law.Law;
import telegraph.api.law.Normal;
import telegraph.api.law.Real;
import telegraph.api.law.RiemannSolver;
import telegraph.api.law.Tuple;

/** The local Lax-Friedrichs flux: the mean of both sides, damped by the fastest wave. */
@Component(property = "name=rusanov")
public final class Rusanov implements RiemannSolver {
  @Override
  public String description() {
    return "local Lax-Friedrichs: simpler than hll, and more diffusive";
  }

  @Override
  public Tuple flux(Law law, Tuple inside, Tuple outside, Normal n) {
    Real a = law.speed(inside, n).max(law.speed(outside, n));
    Real b = law.speed(inside, n.reversed()).max(law.speed(outside, n.reversed()));
    Tuple damping = law.conserved(inside).minus(law.conserved(outside)).times(a.max(b));
    return law.flux(inside, n).plus(law.flux(outside, n)).plus(damping).times(Real.of(0.5));
  }
}
