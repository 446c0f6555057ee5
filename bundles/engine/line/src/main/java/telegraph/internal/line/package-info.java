/** The scheme on a line, composed from its parts. */
@NullMarked
package telegraph.internal.line;

import org.jspecify.annotations.NullMarked;
