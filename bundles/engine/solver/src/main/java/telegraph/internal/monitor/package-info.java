/** Warnings, progress and the wish to stop, between a long computation and its user. */
@NullMarked
package telegraph.internal.monitor;

import org.jspecify.annotations.NullMarked;
