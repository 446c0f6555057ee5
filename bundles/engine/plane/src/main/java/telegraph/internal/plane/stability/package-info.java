/** The stable step in the plane. */
@NullMarked
package telegraph.internal.plane.stability;

import org.jspecify.annotations.NullMarked;
