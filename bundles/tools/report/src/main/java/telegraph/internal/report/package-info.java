/** Results as text, JSON, CSV and files. All of it is the same in every locale. */
@NullMarked
package telegraph.internal.report;

import org.jspecify.annotations.NullMarked;
