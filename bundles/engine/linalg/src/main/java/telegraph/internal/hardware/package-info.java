/** Threads, vectors and fused multiply-add, where the machine has them. */
@NullMarked
package telegraph.internal.hardware;

import org.jspecify.annotations.NullMarked;
