/** The stage formulas of any tableau, for any split system. */
@NullMarked
package telegraph.internal.stages;

import org.jspecify.annotations.NullMarked;
