/** Reads the files that hold shapes, with one reader for each format. */
@NullMarked
package telegraph.internal.drawing;

import org.jspecify.annotations.NullMarked;
