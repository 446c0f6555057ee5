/** What a scheme and its state are, in any dimension. */
@NullMarked
package telegraph.internal.scheme;

import org.jspecify.annotations.NullMarked;
