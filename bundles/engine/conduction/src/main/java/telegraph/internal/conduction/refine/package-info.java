/** Where the error comes from, and where the cells are split. */
@NullMarked
package telegraph.internal.conduction.refine;

import org.jspecify.annotations.NullMarked;
