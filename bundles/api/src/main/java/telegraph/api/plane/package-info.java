/**
 * What a bundle needs to supply a stabilization for the plane.
 *
 * <p>It is an OSGi service registered under {@link PlaneStabilization}, with the property {@code
 * name}. Shapes cut the cells of a grid into {@link Piece pieces}, each with a polynomial of its
 * own. A stabilization says which polynomial a small piece <em>shows</em> to its faces, as a {@link
 * Fit} to the pieces around it, and how the difference is damped. The solver makes the derivative
 * operators from that, for every model.
 */
@Export
@Version("1.3.0")
@NullMarked
package telegraph.api.plane;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
