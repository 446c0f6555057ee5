/** Ways to cut a background mesh. */
@NullMarked
package telegraph.mesh;

import org.jspecify.annotations.NullMarked;
