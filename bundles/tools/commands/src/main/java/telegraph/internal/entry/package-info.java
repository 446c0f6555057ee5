/** The ways into the commands: the command line and Gogo. */
@NullMarked
package telegraph.internal.entry;

import org.jspecify.annotations.NullMarked;
