/** Lists and draws the shapes of a case, without solving it. */
@NullMarked
package telegraph.internal.shapes;

import org.jspecify.annotations.NullMarked;
