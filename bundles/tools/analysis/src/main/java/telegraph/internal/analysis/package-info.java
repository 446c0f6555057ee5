/** Eigenvalues, norms and step limits of one scheme, from its dense matrices. */
@NullMarked
package telegraph.internal.analysis;

import org.jspecify.annotations.NullMarked;
