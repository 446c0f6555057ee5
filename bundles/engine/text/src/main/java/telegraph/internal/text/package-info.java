/** Reads what users type and save. Every refusal is one line that names the place and the cause. */
@NullMarked
package telegraph.internal.text;

import org.jspecify.annotations.NullMarked;
