/** What a state in the plane shows of its own accuracy. */
@NullMarked
package telegraph.internal.plane.accuracy;

import org.jspecify.annotations.NullMarked;
