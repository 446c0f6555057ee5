/** The equations in the plane, one to a file, as formulas on fields. */
@NullMarked
package telegraph.internal.plane.model;

import org.jspecify.annotations.NullMarked;
