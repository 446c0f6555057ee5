/** The tables and figures of a run on the line. */
@NullMarked
package telegraph.internal.run.line;

import org.jspecify.annotations.NullMarked;
