package telegraph.api.law;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A law for one variable u, with the entropy u²/2. Register it under {@link Law}, as in
 * {@code @Component(service = Law.class, property = "name=traffic")}.
 */
@ConsumerType
public interface ScalarLaw extends Law {
  /** f(u)·n. */
  Real flux(Real u, Normal n);

  /** The integral of the flux over u, from 0. */
  Real potential(Real u, Normal n);

  /** The derivative of the flux by u. */
  Real speed(Real u, Normal n);

  @Override
  default List<String> variables() {
    return List.of("u");
  }

  @Override
  default Tuple conserved(Tuple w) {
    return w;
  }

  @Override
  default Tuple primitive(Tuple u) {
    return u;
  }

  @Override
  default Tuple flux(Tuple w, Normal n) {
    return Tuple.of(flux(w.get(0), n));
  }

  @Override
  default Real entropy(Tuple w) {
    return w.get(0).squared().over(2);
  }

  @Override
  default Tuple entropyVariables(Tuple w) {
    return w;
  }

  @Override
  default Tuple fromEntropyVariables(Tuple v) {
    return v;
  }

  @Override
  default Real potential(Tuple w, Normal n) {
    return potential(w.get(0), n);
  }

  @Override
  default Real speed(Tuple w, Normal n) {
    return speed(w.get(0), n);
  }
}
