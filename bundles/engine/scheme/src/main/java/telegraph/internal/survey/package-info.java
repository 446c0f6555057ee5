/** What a dimension tells about the accuracy of a state, and how it refines a case. */
@NullMarked
package telegraph.internal.survey;

import org.jspecify.annotations.NullMarked;
