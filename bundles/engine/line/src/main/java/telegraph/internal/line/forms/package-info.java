/** A stabilization's forms, and how sound they are. */
@NullMarked
package telegraph.internal.line.forms;

import org.jspecify.annotations.NullMarked;
