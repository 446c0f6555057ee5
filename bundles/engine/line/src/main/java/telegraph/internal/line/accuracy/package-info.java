/** How well a mesh on a line fits its problem, and the graded mesh that does. */
@NullMarked
package telegraph.internal.line.accuracy;

import org.jspecify.annotations.NullMarked;
