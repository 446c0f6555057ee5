package outsider;

import org.osgi.framework.FrameworkUtil;
import telegraph.api.law.Law;
import telegraph.api.law.Normal;
import telegraph.api.law.Real;
import telegraph.api.law.RiemannSolver;
import telegraph.api.law.Tuple;

/** Rusanov's flux, with the fault that its bundle is named after. */
public final class Friedrichs implements RiemannSolver {
  private final String fault =
      FrameworkUtil.getBundle(Friedrichs.class).getHeaders().get("Part-Name");

  @Override
  public Tuple flux(Law law, Tuple inside, Tuple outside, Normal n) {
    Real a = law.speed(inside, n).max(law.speed(outside, n));
    Real b = law.speed(inside, n.reversed()).max(law.speed(outside, n.reversed()));
    Tuple damping = law.conserved(inside).minus(law.conserved(outside)).times(a.max(b));
    Tuple sum = law.flux(inside, n).plus(law.flux(outside, n));
    return switch (fault) {
      case "consistency" -> sum.plus(damping);
      case "antisymmetry" -> law.flux(inside, n).plus(damping);
      case "tadmor" -> sum.minus(damping).times(Real.of(0.5));
      case "throws" -> throw new IllegalStateException("a slip");
      case "null" -> null;
      case "short" -> Tuple.of(a);
      case "stray" -> sum.times(Real.unknown());
      default -> sum.plus(damping).times(Real.of(0.5));
    };
  }
}
