/** Refines a run until its readings meet a tolerance. */
@NullMarked
package telegraph.internal.tolerance;

import org.jspecify.annotations.NullMarked;
