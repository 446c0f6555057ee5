/** Laws and Riemann solvers as recorded formulas, which outlive their bundles. */
@NullMarked
package telegraph.internal.law;

import org.jspecify.annotations.NullMarked;
