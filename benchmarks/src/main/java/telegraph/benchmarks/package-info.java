/** JMH benchmarks of the kernels, and measurements of the product beside its baselines. */
@NullMarked
package telegraph.benchmarks;

import org.jspecify.annotations.NullMarked;
