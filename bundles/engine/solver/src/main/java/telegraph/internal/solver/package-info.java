/** Advances a state in time and keeps its history. */
@NullMarked
package telegraph.internal.solver;

import org.jspecify.annotations.NullMarked;
