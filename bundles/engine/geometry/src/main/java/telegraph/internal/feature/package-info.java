/** Finds the small shapes, the gaps and the vertices that are visible in a painted box. */
@NullMarked
package telegraph.internal.feature;

import org.jspecify.annotations.NullMarked;
