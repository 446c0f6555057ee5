/** Lays a problem's materials, sources and inflows onto a mesh. */
@NullMarked
package telegraph.internal.medium;

import org.jspecify.annotations.NullMarked;
