/** Stabilization by a ghost penalty. */
@NullMarked
package telegraph.ghost;

import org.jspecify.annotations.NullMarked;
