/** Operators composed from the parts, the step that they make, and its stability. */
@NullMarked
package telegraph.internal.scheme;

import org.jspecify.annotations.NullMarked;
