/** What the views of the line and of the plane have in common. */
@NullMarked
package telegraph.internal.view;

import org.jspecify.annotations.NullMarked;
