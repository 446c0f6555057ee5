/** The folder of a run as people read it: its tables, pictures and page, in any dimension. */
@NullMarked
package telegraph.internal.run;

import org.jspecify.annotations.NullMarked;
