/** Runs a program on the pieces near cuts and walls, with block matrices. */
@NullMarked
package telegraph.internal.plane.excerpt;

import org.jspecify.annotations.NullMarked;
