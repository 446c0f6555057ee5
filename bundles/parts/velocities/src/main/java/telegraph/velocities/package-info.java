/** Sets of discrete ordinates. */
@NullMarked
package telegraph.velocities;

import org.jspecify.annotations.NullMarked;
