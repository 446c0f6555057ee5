/** Domain-of-dependence stabilization after Petri, Ortleb, Birke, Engwer and Ranocha (2026). */
@NullMarked
package telegraph.dod;

import org.jspecify.annotations.NullMarked;
