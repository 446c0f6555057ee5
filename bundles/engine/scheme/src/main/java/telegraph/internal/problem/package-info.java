/** What is to be solved, apart from how: the domain, its walls, materials and sources. */
@NullMarked
package telegraph.internal.problem;

import org.jspecify.annotations.NullMarked;
