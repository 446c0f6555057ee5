/** The problem in an engineer's terms: materials, walls and the geometry of the body. */
@NullMarked
package telegraph.internal.conduction.body;

import org.jspecify.annotations.NullMarked;
