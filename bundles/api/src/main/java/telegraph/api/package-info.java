/**
 * What a bundle needs to supply a part of a scheme, or to run a simulation.
 *
 * <p>A part is an OSGi service registered under one of {@link Basis}, {@link MeshGenerator}, {@link
 * Flux}, {@link Stabilization} and {@link Tableau}, with the property {@code name}. It makes
 * immutable data and is never called while time advances.
 */
@Export
@Version("1.1.0")
@NullMarked
package telegraph.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
