/** The equations on a line, as formulas on fields. */
@NullMarked
package telegraph.internal.line.model;

import org.jspecify.annotations.NullMarked;
