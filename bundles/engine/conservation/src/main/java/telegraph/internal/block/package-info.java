/** Lays the pieces of a mesh side by side in blocks, so that each is one lane of a tile. */
@NullMarked
package telegraph.internal.block;

import org.jspecify.annotations.NullMarked;
