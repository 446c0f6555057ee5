/** The equations, one to a file, as formulas in the operators of a scheme. */
@NullMarked
package telegraph.internal.model;

import org.jspecify.annotations.NullMarked;
