/** Whole runs, as the commands and the Workbench service make them. */
@NullMarked
package telegraph.internal.runs;

import org.jspecify.annotations.NullMarked;
