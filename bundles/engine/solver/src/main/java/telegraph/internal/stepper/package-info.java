/** The ways to advance a state, each a class of its own, and the choice among them. */
@NullMarked
package telegraph.internal.stepper;

import org.jspecify.annotations.NullMarked;
