/** The scheme in two dimensions. */
@NullMarked
package telegraph.internal.plane;

import org.jspecify.annotations.NullMarked;
