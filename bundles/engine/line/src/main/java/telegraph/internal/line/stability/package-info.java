/** The stable step on a line, and what sets it. */
@NullMarked
package telegraph.internal.line.stability;

import org.jspecify.annotations.NullMarked;
