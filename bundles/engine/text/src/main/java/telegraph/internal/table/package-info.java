/** Reads tables as editors, programs and spreadsheets save them. */
@NullMarked
package telegraph.internal.table;

import org.jspecify.annotations.NullMarked;
