package org.stagewise.control.internal.estimation;

import java.util.Arrays;
import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.matrices.Matrices;

/**
 * One step of the Kalman filter, without allocation. It works on a root L of the covariance L L', which may be singular
 * and cannot lose its definiteness to round-off.
 */
final class KalmanFilter {
    /** Squares of smaller entries underflow. A state that no noise reaches gets there as its variance decays. */
    private static final double SMALLEST_ROTATION = 1e-150;

    /** Squares of larger entries overflow, and a rotation would then silently clear the covariance. */
    private static final double LARGEST_ROOT = 1e150;

    private final int states;
    private final double[][] processRoot;
    private final WhiteMeasurement white;
    private final double[][] wideSpread;
    private final double[] projection;

    KalmanFilter(EstimatorDesign.Noise noise, int carriedRows) {
        processRoot = noise.processRoot();
        states = processRoot.length;
        white = new WhiteMeasurement(noise.measurementCovariance());
        wideSpread = new double[states + carriedRows][2 * states];
        projection = new double[states];
    }

    /** The filter's sample after that many measurements of a plant whose state was known at first. */
    static Sample runIn(double[][] a, double[][] c, EstimatorDesign.Noise noise, int steps) {
        KalmanFilter filter = new KalmanFilter(noise, 0);
        Sample sample = new Sample(a.length, c.length, 0);
        for (int step = 0; step < steps; step++) {
            Sample next = new Sample(a.length, c.length, 0);
            Matrices.assign(next.a, a);
            Matrices.assign(next.c, c);
            filter.step(sample, next);
            sample = next;
        }
        return sample;
    }

    /** Reads the model and the measurement of {@code next}, and overwrites the rest of it. */
    void step(Sample previous, Sample next) {
        white.whiten(next);
        predict(previous, next);
        for (int i = 0; i < next.gains.length; i++) {
            correct(next.spread, next.whiteRows[i], next.gains[i]);
        }
        next.filter(previous.estimate, next.estimate);
        if (!next.isFinite()) {
            throw overflow();
        }
    }

    /** L = [A L, process root], rotated until its right half is zero. The carried rows start as the identity. */
    private void predict(Sample previous, Sample next) {
        Matrices.multiply(wideSpread, next.a, previous.covarianceRoot);
        if (Matrices.largest(wideSpread) > LARGEST_ROOT) {
            throw overflow();
        }
        for (int i = 0; i < states; i++) {
            System.arraycopy(processRoot[i], 0, wideSpread[i], states, states);
        }
        for (int i = states; i < wideSpread.length; i++) {
            wideSpread[i][i - states] = 1;
        }
        for (int i = 0; i < states; i++) {
            for (int k = i + 1; k < 2 * states; k++) {
                rotateAway(i, k);
            }
        }
        for (int i = 0; i < wideSpread.length; i++) {
            System.arraycopy(wideSpread[i], 0, next.spread[i], 0, states);
        }
    }

    /** A Givens rotation of columns i and k that makes entry (i, k) zero. */
    private void rotateAway(int i, int k) {
        double length = Math.sqrt(wideSpread[i][i] * wideSpread[i][i] + wideSpread[i][k] * wideSpread[i][k]);
        if (wideSpread[i][k] == 0 || length < SMALLEST_ROTATION) {
            return;
        }
        double cos = wideSpread[i][i] / length;
        double sin = wideSpread[i][k] / length;
        for (int row = i; row < wideSpread.length; row++) {
            double left = wideSpread[row][i];
            double right = wideSpread[row][k];
            wideSpread[row][i] = cos * left + sin * right;
            wideSpread[row][k] = cos * right - sin * left;
        }
    }

    /** Potter's update for a measurement of {@code row x} with a noise of variance 1. */
    private void correct(double[][] spread, double[] row, double[] gain) {
        Arrays.fill(projection, 0);
        for (int i = 0; i < states; i++) {
            Dense.addMultiple(projection, row[i], spread[i]);
        }
        double variance = 1 + Dense.dot(projection, projection);
        double shrink = 1 / (1 + 1 / Math.sqrt(variance));
        for (int i = 0; i < spread.length; i++) {
            gain[i] = Dense.dot(spread[i], projection) / variance;
            Dense.addMultiple(spread[i], -shrink * gain[i], projection);
        }
    }

    private static IllegalArgumentException overflow() {
        return new IllegalArgumentException(
                "the estimate overflows: an argument is too large, or an unstable state is never measured");
    }
}
