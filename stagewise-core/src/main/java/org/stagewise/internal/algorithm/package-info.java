/** The proximal augmented Lagrangian method, its kinds of step, and the decision when to stop. */
@NullMarked
package org.stagewise.internal.algorithm;

import org.jspecify.annotations.NullMarked;
