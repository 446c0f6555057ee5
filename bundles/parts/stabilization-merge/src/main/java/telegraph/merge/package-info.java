/** Stabilization by merging small cells with their neighbours. */
@NullMarked
package telegraph.merge;

import org.jspecify.annotations.NullMarked;
