/** Results as rows and tables, and as text, JSON, CSV and markup: the same in every locale. */
@NullMarked
package telegraph.internal.report;

import org.jspecify.annotations.NullMarked;
