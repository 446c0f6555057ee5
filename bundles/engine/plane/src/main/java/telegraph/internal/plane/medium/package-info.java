/** The materials, sources and inflows of a problem, on the pieces of a mesh. */
@NullMarked
package telegraph.internal.plane.medium;

import org.jspecify.annotations.NullMarked;
