/** Assembled steps, and their powers. */
@NullMarked
package telegraph.internal.line.leap;

import org.jspecify.annotations.NullMarked;
