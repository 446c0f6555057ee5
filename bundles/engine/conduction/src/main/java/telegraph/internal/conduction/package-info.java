/**
 * Heat conduction as a model and a scheme. Steady and implicit runs of heat take it too, on refined
 * meshes.
 */
@NullMarked
package telegraph.internal.conduction;

import org.jspecify.annotations.NullMarked;
