/** Runs a program on the regular cells, as one wavefront down the rows and without matrices. */
@NullMarked
package telegraph.internal.plane.sweep;

import org.jspecify.annotations.NullMarked;
