/** Writes a set of files into a folder, all of them or none. */
@NullMarked
package telegraph.internal.folder;

import org.jspecify.annotations.NullMarked;
