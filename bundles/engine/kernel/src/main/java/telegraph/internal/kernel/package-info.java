/** Applies a constant step u ← u + E·u many times, as fast as the machine allows. */
@NullMarked
package telegraph.internal.kernel;

import org.jspecify.annotations.NullMarked;
