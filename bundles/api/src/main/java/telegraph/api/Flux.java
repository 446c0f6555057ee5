package telegraph.api;

import org.osgi.annotation.versioning.ConsumerType;

/** Chooses the derivative operator for each term of the equations. */
@ConsumerType
public interface Flux extends Part {
  FluxChoice choice(Settings settings);
}
