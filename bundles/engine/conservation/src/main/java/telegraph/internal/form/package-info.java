/** The entropy-stable form of a conservation law, as docs/method.md has it. */
@NullMarked
package telegraph.internal.form;

import org.jspecify.annotations.NullMarked;
