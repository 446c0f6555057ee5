/** The ways to take explicit and IMEX steps in the plane. */
@NullMarked
package telegraph.internal.plane.stepper;

import org.jspecify.annotations.NullMarked;
