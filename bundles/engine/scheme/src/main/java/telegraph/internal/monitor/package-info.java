/** The user's side of a long computation. */
@NullMarked
package telegraph.internal.monitor;

import org.jspecify.annotations.NullMarked;
