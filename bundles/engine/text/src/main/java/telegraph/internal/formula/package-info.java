/** A user's formulas. */
@NullMarked
package telegraph.internal.formula;

import org.jspecify.annotations.NullMarked;
