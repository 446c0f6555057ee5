/** The typed input of the numerics: the model, the problem and the method. */
@NullMarked
package telegraph.internal.setup;

import org.jspecify.annotations.NullMarked;
