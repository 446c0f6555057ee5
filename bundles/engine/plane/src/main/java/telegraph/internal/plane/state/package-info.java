/**
 * States in the plane: how they start, what is read from them, and how they move to another mesh.
 */
@NullMarked
package telegraph.internal.plane.state;

import org.jspecify.annotations.NullMarked;
