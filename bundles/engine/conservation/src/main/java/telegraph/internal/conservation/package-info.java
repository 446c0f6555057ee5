/** Conservation laws as models: their scheme, their states and their steps. */
@NullMarked
package telegraph.internal.conservation;

import org.jspecify.annotations.NullMarked;
