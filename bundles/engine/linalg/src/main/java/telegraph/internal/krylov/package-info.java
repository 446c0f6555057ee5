/** Many steps at once, in a Krylov space. */
@NullMarked
package telegraph.internal.krylov;

import org.jspecify.annotations.NullMarked;
