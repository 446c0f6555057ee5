/** Pages of HTML that need no other file and no network. */
@NullMarked
package telegraph.internal.page;

import org.jspecify.annotations.NullMarked;
