/** Materials, sources and inflows on the mesh. */
@NullMarked
package telegraph.internal.line.medium;

import org.jspecify.annotations.NullMarked;
