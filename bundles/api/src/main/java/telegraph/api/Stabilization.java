package telegraph.api;

import org.osgi.annotation.versioning.ConsumerType;

/** Supplies derivative operators that stay bounded on small cells. */
@ConsumerType
public interface Stabilization extends Part {
  /** The stabilized forms, usually {@link Space#background()} with terms near the small cells. */
  Operators stabilize(Space space, Settings settings);
}
