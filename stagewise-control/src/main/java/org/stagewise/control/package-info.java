/**
 * Controls and estimates the state of a {@link org.stagewise.control.LinearModel} under limits, with a {@link
 * org.stagewise.control.PredictiveController} and a {@link org.stagewise.control.MovingHorizonEstimator}.
 */
@NullMarked
package org.stagewise.control;

import org.jspecify.annotations.NullMarked;
