/** What the controller and the estimator share in using the solver. */
@NullMarked
package org.stagewise.control.internal.solving;

import org.jspecify.annotations.NullMarked;
