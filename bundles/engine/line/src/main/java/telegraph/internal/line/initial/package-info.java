/** Initial data and exact solutions on a line. */
@NullMarked
package telegraph.internal.line.initial;

import org.jspecify.annotations.NullMarked;
