/** The choices of D^ρ and D^g. */
@NullMarked
package telegraph.flux;

import org.jspecify.annotations.NullMarked;
