/** The built-in conservation laws and Riemann solvers. */
@NullMarked
package telegraph.laws;

import org.jspecify.annotations.NullMarked;
