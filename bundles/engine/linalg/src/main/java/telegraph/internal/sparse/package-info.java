/** Block-sparse matrices, and their factors by nested dissection with dense fronts. */
@NullMarked
package telegraph.internal.sparse;

import org.jspecify.annotations.NullMarked;
