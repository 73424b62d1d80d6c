/** JMH benchmarks of the dense kernels and of the processor's peak. */
@NullMarked
package org.stagewise.bench.kernels;

import org.jspecify.annotations.NullMarked;
