/** Runs steps on the line as fast as the machine allows, tile by tile. */
@NullMarked
package telegraph.internal.line.kernel;

import org.jspecify.annotations.NullMarked;
