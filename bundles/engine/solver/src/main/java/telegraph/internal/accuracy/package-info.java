/** Whether a run is resolved. */
@NullMarked
package telegraph.internal.accuracy;

import org.jspecify.annotations.NullMarked;
