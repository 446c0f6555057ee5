/** What the searches for a stable step share, in any dimension. */
@NullMarked
package telegraph.internal.stability;

import org.jspecify.annotations.NullMarked;
