package org.stagewise.control.internal.estimation;

import java.util.Arrays;
import org.stagewise.control.internal.matrices.Dense;

/**
 * Restates a measurement y = C x + v as rows with independent noise of variance 1: L^-1 y and L^-1 C, where L L' is the
 * covariance of the entries that are present. A missing entry becomes a row of zeros, which says nothing.
 */
final class WhiteMeasurement {
    private final double[][] covariance;
    private final double[][] cholesky;

    WhiteMeasurement(double[][] covariance) {
        this.covariance = covariance;
        cholesky = new double[covariance.length][covariance.length];
    }

    /** Writes the sample's white rows and values. */
    void whiten(Sample sample) {
        for (int i = 0; i < cholesky.length; i++) {
            Arrays.fill(cholesky[i], 0);
            if (Double.isNaN(sample.measurement[i])) {
                Arrays.fill(sample.whiteRows[i], 0);
                sample.whiteValues[i] = 0;
            } else {
                whitenRow(i, sample);
            }
        }
    }

    /** Row i of the Cholesky factor, and with it row i of both forward substitutions. */
    private void whitenRow(int i, Sample sample) {
        double[] l = cholesky[i];
        double[][] rows = sample.whiteRows;
        double[] values = sample.whiteValues;
        Dense.assign(rows[i], sample.c[i]);
        values[i] = sample.measurement[i];
        for (int k = 0; k < i; k++) {
            if (!Double.isNaN(sample.measurement[k])) {
                l[k] = (covariance[i][k] - Dense.dot(l, cholesky[k])) / cholesky[k][k];
                Dense.addMultiple(rows[i], -l[k], rows[k]);
                values[i] -= l[k] * values[k];
            }
        }
        l[i] = Math.sqrt(covariance[i][i] - Dense.dot(l, l));
        Dense.scale(rows[i], 1 / l[i]);
        values[i] /= l[i];
    }
}
