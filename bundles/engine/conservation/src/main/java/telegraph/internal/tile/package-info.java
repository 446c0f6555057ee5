/** Runs recorded formulas and sums on tiles, which are 64 numbers side by side. */
@NullMarked
package telegraph.internal.tile;

import org.jspecify.annotations.NullMarked;
