/** The linear maps that the equations in the plane are written in. */
@NullMarked
package telegraph.internal.plane.operator;

import org.jspecify.annotations.NullMarked;
