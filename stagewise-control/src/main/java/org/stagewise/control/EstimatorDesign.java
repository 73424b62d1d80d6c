package org.stagewise.control;

import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.stagewise.Settings;

/** What an estimator's builder was told, checked. The root of a covariance is a square L with L L' equal to it. */
record EstimatorDesign(
        LinearModel model,
        RealMatrix c,
        int window,
        RealVector initialEstimate,
        RealMatrix initialRoot,
        RealMatrix processRoot,
        RealMatrix measurementCovariance,
        Limits stateLimits,
        Limits processNoiseLimits,
        Limits measurementNoiseLimits,
        Settings settings) {

    int states() {
        return model.stateCount();
    }

    int outputs() {
        return c.getRowDimension();
    }
}
