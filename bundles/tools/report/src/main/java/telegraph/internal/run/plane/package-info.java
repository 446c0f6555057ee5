/** The files and figures of a run in the plane. */
@NullMarked
package telegraph.internal.run.plane;

import org.jspecify.annotations.NullMarked;
