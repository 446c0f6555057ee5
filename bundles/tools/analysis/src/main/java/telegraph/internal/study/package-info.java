/** Runs a case for every combination of lists, and tabulates and plots the results. */
@NullMarked
package telegraph.internal.study;

import org.jspecify.annotations.NullMarked;
