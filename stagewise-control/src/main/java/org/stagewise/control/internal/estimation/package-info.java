/** The Kalman filter, the moving-horizon estimator, and the controller's use of them. */
@NullMarked
package org.stagewise.control.internal.estimation;

import org.jspecify.annotations.NullMarked;
