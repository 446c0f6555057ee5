/** Polynomials on the pieces of a cut mesh. */
@NullMarked
package telegraph.internal.plane.space;

import org.jspecify.annotations.NullMarked;
