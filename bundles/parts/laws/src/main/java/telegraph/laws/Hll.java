package telegraph.laws;

import org.osgi.service.component.annotations.Component;
import telegraph.api.law.Law;
import telegraph.api.law.Normal;
import telegraph.api.law.Real;
import telegraph.api.law.RiemannSolver;
import telegraph.api.law.Tuple;

/** The flux of Harten, Lax and van Leer, with one state between the two outermost waves. */
@Component(property = "name=hll")
public final class Hll implements RiemannSolver {
  /** Where no wave moves, it makes the flux the mean of both sides and not 0/0. */
  private static final double LEAST_SPEED = 1e-150;

  @Override
  public String description() {
    return "HLL: upwind where all waves go one way";
  }

  @Override
  public Tuple flux(Law law, Tuple inside, Tuple outside, Normal n) {
    Real a = law.speed(inside, n).max(law.speed(outside, n)).max(LEAST_SPEED);
    Real b = law.speed(inside, n.reversed()).max(law.speed(outside, n.reversed())).max(LEAST_SPEED);
    Tuple leaving = law.flux(inside, n).plus(law.conserved(inside).times(b));
    Tuple entering = law.flux(outside, n).minus(law.conserved(outside).times(a));
    return leaving.times(a.over(a.plus(b))).plus(entering.times(b.over(a.plus(b))));
  }
}
