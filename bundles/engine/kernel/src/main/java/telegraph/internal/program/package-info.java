/** Linear formulas on nodal fields, written once and then evaluated, or assembled as a matrix. */
@NullMarked
package telegraph.internal.program;

import org.jspecify.annotations.NullMarked;
