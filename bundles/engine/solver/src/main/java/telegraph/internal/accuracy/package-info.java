/** Judges the readings of a run, in any dimension. */
@NullMarked
package telegraph.internal.accuracy;

import org.jspecify.annotations.NullMarked;
