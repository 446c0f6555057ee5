/**
 * What a bundle needs to supply a conservation law uₜ + ∇·f(u) = 0, or a Riemann solver.
 *
 * <p>Each is an OSGi service, registered under {@link Law} or {@link RiemannSolver} with the
 * property {@code name}. Its formulas are written with {@link Real}, which records them. The solver
 * calls each method once, differentiates the formulas exactly, and runs them on many cells at a
 * time. So nobody writes a Jacobian or a loop, and a new law is as fast as a built-in one.
 */
@Export
@Version("1.3.0")
@NullMarked
package telegraph.api.law;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
