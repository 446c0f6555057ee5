package telegraph.api;

import org.osgi.annotation.versioning.ConsumerType;

/** Supplies the nodes of a nodal basis, and the weights that make its mass matrix. */
@ConsumerType
public interface Basis extends Part {
  /** A rule of {@code degree + 1} nodes. Exactness to degree 2p − 1 gives SBP operators. */
  Quadrature rule(int degree, Settings settings);
}
