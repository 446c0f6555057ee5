/** The interactive shell and the script runner: Gogo's language and commands, with our failures. */
@NullMarked
package telegraph.console;

import org.jspecify.annotations.NullMarked;
