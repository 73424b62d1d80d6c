/** Dense kernels: vectorised across a batch of matrices or within one, with scalar ones as fallback and reference. */
@NullMarked
package org.stagewise.internal.linalg;

import org.jspecify.annotations.NullMarked;
