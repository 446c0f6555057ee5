/** A solution on a line, and what is read from it. */
@NullMarked
package telegraph.internal.line.state;

import org.jspecify.annotations.NullMarked;
