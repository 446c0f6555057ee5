/** Block-banded matrices, kept as runs of equal rows. */
@NullMarked
package telegraph.internal.band;

import org.jspecify.annotations.NullMarked;
