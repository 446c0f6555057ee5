/** Checks the identities of a scheme, and tunes its stabilization. */
@NullMarked
package telegraph.internal.verify;

import org.jspecify.annotations.NullMarked;
