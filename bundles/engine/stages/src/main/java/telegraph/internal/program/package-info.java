/** Formulas on fields, and the programs that they become. */
@NullMarked
package telegraph.internal.program;

import org.jspecify.annotations.NullMarked;
