/** Sets our results beside published ones, in files and on one page. */
@NullMarked
package telegraph.internal.experiment;

import org.jspecify.annotations.NullMarked;
