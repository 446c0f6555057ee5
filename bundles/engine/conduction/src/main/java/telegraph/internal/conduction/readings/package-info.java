/** What people read from a state. */
@NullMarked
package telegraph.internal.conduction.readings;

import org.jspecify.annotations.NullMarked;
