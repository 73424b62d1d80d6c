package org.stagewise.control;

import java.util.Arrays;

/**
 * One step of the Kalman filter, without allocation. It works on a root L of the covariance L L', which may be singular
 * and cannot lose its definiteness to round-off.
 */
final class KalmanFilter {
    /** Squares of smaller entries underflow. A state that no noise reaches gets there as its variance decays. */
    private static final double SMALLEST_ROTATION = 1e-150;

    private final double[][] a;
    private final double[][] b;
    private final double[][] processRoot;
    private final WhiteMeasurement white;
    private final double[][] wideRoot;
    private final double[] projection;

    KalmanFilter(EstimatorDesign design) {
        a = design.model().stateMatrix();
        b = design.model().inputMatrix();
        processRoot = design.processRoot().getData();
        white = new WhiteMeasurement(design);
        wideRoot = new double[a.length][2 * a.length];
        projection = new double[a.length];
    }

    /** Checks the input and the measurement, and overwrites all of {@code next}. */
    void step(Sample previous, double[] input, double[] measurement, Sample next) {
        Require.vector("input", input, b[0].length);
        Require.length("measurement", measurement, next.measurement.length);
        for (int i = 0; i < measurement.length; i++) {
            if (Double.isInfinite(measurement[i])) {
                throw Require.refusal("measurement", "entry [" + i + "] is " + measurement[i]);
            }
        }
        Dense.multiply(next.inputEffect, b, input);
        Dense.assign(next.measurement, measurement);
        white.set(measurement);
        white.writeCost(next);
        predict(previous, next);
        for (int i = 0; i < measurement.length; i++) {
            correct(next, white.row(i), white.value(i));
        }
        if (!next.isFinite()) {
            throw new IllegalArgumentException(
                    "the estimate overflows: an argument is too large, or an unstable state is never measured");
        }
    }

    /** x = A x + B u, and L = [A L, process root], rotated until its right half is zero. */
    private void predict(Sample previous, Sample next) {
        int states = a.length;
        Dense.multiply(next.estimate, a, previous.estimate);
        Dense.addMultiple(next.estimate, 1, next.inputEffect);
        for (int i = 0; i < states; i++) {
            Arrays.fill(wideRoot[i], 0, states, 0);
            for (int k = 0; k < states; k++) {
                Dense.addMultiple(wideRoot[i], a[i][k], previous.covarianceRoot[k]);
            }
            System.arraycopy(processRoot[i], 0, wideRoot[i], states, states);
        }
        for (int i = 0; i < states; i++) {
            for (int k = i + 1; k < 2 * states; k++) {
                rotateAway(i, k);
            }
            System.arraycopy(wideRoot[i], 0, next.covarianceRoot[i], 0, states);
        }
    }

    /** A Givens rotation of columns i and k that makes entry (i, k) zero. */
    private void rotateAway(int i, int k) {
        double length = Math.sqrt(wideRoot[i][i] * wideRoot[i][i] + wideRoot[i][k] * wideRoot[i][k]);
        if (wideRoot[i][k] == 0 || length < SMALLEST_ROTATION) {
            return;
        }
        double cos = wideRoot[i][i] / length;
        double sin = wideRoot[i][k] / length;
        for (int row = i; row < wideRoot.length; row++) {
            double left = wideRoot[row][i];
            double right = wideRoot[row][k];
            wideRoot[row][i] = cos * left + sin * right;
            wideRoot[row][k] = cos * right - sin * left;
        }
    }

    /** Potter's update for {@code value = row x + noise}, with a noise of variance 1. */
    private void correct(Sample sample, double[] row, double value) {
        double[][] root = sample.covarianceRoot;
        Arrays.fill(projection, 0);
        for (int i = 0; i < root.length; i++) {
            Dense.addMultiple(projection, row[i], root[i]);
        }
        double variance = 1 + Dense.dot(projection, projection);
        double innovation = value - Dense.dot(row, sample.estimate);
        double shrink = 1 / (1 + 1 / Math.sqrt(variance));
        for (int i = 0; i < root.length; i++) {
            double gain = Dense.dot(root[i], projection) / variance;
            sample.estimate[i] += gain * innovation;
            Dense.addMultiple(root[i], -shrink * gain, projection);
        }
    }
}
