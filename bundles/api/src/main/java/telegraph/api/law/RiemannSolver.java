package telegraph.api.law;

import org.osgi.annotation.versioning.ConsumerType;
import telegraph.api.Part;

/**
 * The flux through a face between two states, for any law. It is chosen by the setting {@code
 * flux}.
 */
@ConsumerType
public interface RiemannSolver extends Part {
  /**
   * f*·n, for the normal n that points from {@code inside} to {@code outside}. It must change its
   * sign when the sides are swapped. The scheme is entropy stable if it meets Tadmor's condition,
   * f*·[v] ≤ [ψ]·n.
   */
  Tuple flux(Law law, Tuple inside, Tuple outside, Normal n);
}
