/** The discrete state, where it starts from, and the exact solution that it is measured against. */
@NullMarked
package telegraph.internal.state;

import org.jspecify.annotations.NullMarked;
