/** The commands. The command line and Gogo reach the same code. */
@NullMarked
package telegraph.internal.commands;

import org.jspecify.annotations.NullMarked;
