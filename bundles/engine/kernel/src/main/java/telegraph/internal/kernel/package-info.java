/** Takes linear steps and solves banded systems, as fast as the machine allows. */
@NullMarked
package telegraph.internal.kernel;

import org.jspecify.annotations.NullMarked;
