/** Shapes, and the pieces that they cut from a grid. It knows no equation. */
@NullMarked
package telegraph.internal.geometry;

import org.jspecify.annotations.NullMarked;
