package telegraph.api.law;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.osgi.annotation.versioning.ConsumerType;
import telegraph.api.Part;

/**
 * A conservation law uₜ + ∇·f(u) = 0 with a convex entropy η. It is chosen by the setting {@code
 * model}, and serves the line and the plane.
 *
 * <p>A state w holds the primitive variables, which users type and read. The command {@code verify}
 * checks that the methods agree with each other. For one variable, {@link ScalarLaw} is shorter.
 */
@ConsumerType
public interface Law extends Part {
  /** The names of the primitive variables, at most 16, such as h, u and v. */
  List<String> variables();

  /** The variables that must stay above zero. The limiter watches the last of them. */
  default List<String> positive() {
    return List.of();
  }

  /**
   * Where the velocity along x stands among the variables, if the law has one. That along y comes
   * next, and the conserved variables in these two places are the momentum. On a line the velocity
   * along y is 0, and users leave it out.
   */
  default OptionalInt velocity() {
    return OptionalInt.empty();
  }

  /** u(w). Results call the integral of its first entry the mass. */
  Tuple conserved(Tuple w);

  /** w(u). */
  Tuple primitive(Tuple u);

  /** f·n. */
  Tuple flux(Tuple w, Normal n);

  /** η. */
  Real entropy(Tuple w);

  /** v = η′(u). */
  Tuple entropyVariables(Tuple w);

  /** w(v). */
  Tuple fromEntropyVariables(Tuple v);

  /** ψ·n, where ψ is v·f less the flux of entropy. */
  Real potential(Tuple w, Normal n);

  /** The greatest speed of a wave along n, with its sign. */
  Real speed(Tuple w, Normal n);

  /** The image of a state in a reflecting wall. A law without one can have no such wall. */
  default Optional<Tuple> mirror(Tuple w, Normal n) {
    if (velocity().isEmpty()) {
      return Optional.empty();
    }
    int k = velocity().getAsInt();
    Real twice = n.dot(w.get(k), w.get(k + 1)).times(2);
    return Optional.of(
        w.with(k, w.get(k).minus(twice.times(n.x())))
            .with(k + 1, w.get(k + 1).minus(twice.times(n.y()))));
  }
}
