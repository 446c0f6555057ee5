/** Composes a scheme in the plane from its parts. */
@NullMarked
package telegraph.internal.plane;

import org.jspecify.annotations.NullMarked;
