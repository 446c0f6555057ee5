/** Studies and checks that work for every installed scheme. */
@NullMarked
package telegraph.internal.analysis;

import org.jspecify.annotations.NullMarked;
