/**
 * Solves the quadratic programs of model predictive control and moving-horizon estimation.
 *
 * <p>Describe a {@link org.stagewise.Problem}, create a {@link org.stagewise.Solver} for it once, and then change and
 * solve it as often as the loop needs.
 */
@NullMarked
package org.stagewise;

import org.jspecify.annotations.NullMarked;
