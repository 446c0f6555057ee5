/** From the words of a command line or case file to a validated case. */
@NullMarked
package telegraph.internal.settings;

import org.jspecify.annotations.NullMarked;
