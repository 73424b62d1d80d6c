package org.stagewise.control;

import java.util.Arrays;

/** What the estimator keeps of one step. A new sample has no input and no measurement. */
final class Sample {
    /** B u, for the input that led to this step. */
    final double[] inputEffect;

    /** y, with NaN where it is missing. */
    final double[] measurement;

    /** C'V^-1 C, over the entries of y that are present; V is their covariance. */
    final double[][] information;

    /** -C'V^-1 y, likewise. With the above, the measurement costs 1/2 x'(information) x + gradient'x. */
    final double[] gradient;

    /** The estimate made at this step. */
    final double[] estimate;

    /** L, where L L' is the Kalman filter's covariance after this step. */
    final double[][] covarianceRoot;

    Sample(int states, int outputs) {
        inputEffect = new double[states];
        measurement = new double[outputs];
        Arrays.fill(measurement, Double.NaN);
        information = new double[states][states];
        gradient = new double[states];
        estimate = new double[states];
        covarianceRoot = new double[states][states];
    }

    boolean isFinite() {
        return Dense.isFinite(inputEffect)
                && Dense.isFinite(gradient)
                && Dense.isFinite(estimate)
                && Dense.isFinite(covarianceRoot);
    }
}
