/** A problem restated in the forms that other solvers take, and their answers restated for the checker. */
@NullMarked
package org.stagewise.bench.qp;

import org.jspecify.annotations.NullMarked;
