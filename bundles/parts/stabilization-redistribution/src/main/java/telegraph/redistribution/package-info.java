/** State redistribution, written on the public API of the plane alone. */
@NullMarked
package telegraph.redistribution;

import org.jspecify.annotations.NullMarked;
