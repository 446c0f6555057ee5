/** Weighted sums of lanes: stretches of one array that run across the cells. */
@NullMarked
package telegraph.internal.lanes;

import org.jspecify.annotations.NullMarked;
