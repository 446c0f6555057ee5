/** The forms of the scheme in the plane, under any stabilization. */
@NullMarked
package telegraph.internal.plane.forms;

import org.jspecify.annotations.NullMarked;
