/** Saves a run to the last bit, and reads every released format back. */
@NullMarked
package telegraph.internal.saved;

import org.jspecify.annotations.NullMarked;
