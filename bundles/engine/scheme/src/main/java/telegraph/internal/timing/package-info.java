/** Chooses the steps in time. */
@NullMarked
package telegraph.internal.timing;

import org.jspecify.annotations.NullMarked;
