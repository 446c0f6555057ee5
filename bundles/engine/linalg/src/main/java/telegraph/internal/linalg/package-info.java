/** Periodic block-banded matrices in memory proportional to the number of cuts. */
@NullMarked
package telegraph.internal.linalg;

import org.jspecify.annotations.NullMarked;
