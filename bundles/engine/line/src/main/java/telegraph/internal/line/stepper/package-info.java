/** The ways to take explicit and IMEX steps on a line. */
@NullMarked
package telegraph.internal.line.stepper;

import org.jspecify.annotations.NullMarked;
