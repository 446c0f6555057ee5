/** Steady states and implicit steps. */
@NullMarked
package telegraph.internal.conduction.solve;

import org.jspecify.annotations.NullMarked;
