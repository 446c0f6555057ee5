/** The discrete equations C·Tₜ + A·T = f, kept in their factors. */
@NullMarked
package telegraph.internal.conduction.forms;

import org.jspecify.annotations.NullMarked;
