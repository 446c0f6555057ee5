/** The experiments of Petri, Ortleb, Birke, Engwer and Ranocha (2026), with their true set-ups. */
@NullMarked
package telegraph.internal.paper;

import org.jspecify.annotations.NullMarked;
