/** The solvers that are compared, behind one interface. */
@NullMarked
package org.stagewise.bench.sides;

import org.jspecify.annotations.NullMarked;
