/** Nodal bases. */
@NullMarked
package telegraph.basis;

import org.jspecify.annotations.NullMarked;
