/** Steady states and implicit steps in the plane: their matrices and factors. */
@NullMarked
package telegraph.internal.plane.solve;

import org.jspecify.annotations.NullMarked;
