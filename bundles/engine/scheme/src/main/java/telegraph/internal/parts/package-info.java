/**
 * Finds the installed parts and calls them, so that no failure and no object of theirs gets
 * further.
 */
@NullMarked
package telegraph.internal.parts;

import org.jspecify.annotations.NullMarked;
