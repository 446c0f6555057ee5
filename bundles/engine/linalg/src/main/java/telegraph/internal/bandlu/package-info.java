/** The LU factors of a block-banded matrix. */
@NullMarked
package telegraph.internal.bandlu;

import org.jspecify.annotations.NullMarked;
