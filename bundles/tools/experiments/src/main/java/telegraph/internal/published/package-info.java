/** Published benchmarks of linear transport, computed from the case files that users get. */
@NullMarked
package telegraph.internal.published;

import org.jspecify.annotations.NullMarked;
