/**
 * Embeds Apache Felix, installs the bundles and hands the command to them. It knows no numerics.
 */
@NullMarked
package telegraph.launcher;

import org.jspecify.annotations.NullMarked;
