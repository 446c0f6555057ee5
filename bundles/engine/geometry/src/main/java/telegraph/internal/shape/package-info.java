/** Reads shapes from what users type and save, and refuses those that are not sound. */
@NullMarked
package telegraph.internal.shape;

import org.jspecify.annotations.NullMarked;
