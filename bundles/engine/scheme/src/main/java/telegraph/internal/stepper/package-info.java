/** The ways to take explicit and IMEX steps on a line. */
@NullMarked
package telegraph.internal.stepper;

import org.jspecify.annotations.NullMarked;
