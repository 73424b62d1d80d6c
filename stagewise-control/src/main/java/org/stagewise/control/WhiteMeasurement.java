package org.stagewise.control;

import java.util.Arrays;

/**
 * A measurement y = C x + v restated as rows with independent noise of variance 1: L^-1 y and L^-1 C, where L L' is the
 * covariance of the entries that are present. A missing entry becomes a row of zeros, which says nothing.
 */
final class WhiteMeasurement {
    private final double[][] c;
    private final double[][] covariance;
    private final double[][] cholesky;
    private final double[][] rows;
    private final double[] values;

    WhiteMeasurement(EstimatorDesign design) {
        c = design.c().getData();
        covariance = design.measurementCovariance().getData();
        cholesky = new double[c.length][c.length];
        rows = new double[c.length][design.states()];
        values = new double[c.length];
    }

    void set(double[] y) {
        for (int i = 0; i < y.length; i++) {
            Arrays.fill(cholesky[i], 0);
            if (Double.isNaN(y[i])) {
                Arrays.fill(rows[i], 0);
                values[i] = 0;
            } else {
                whiten(i, y);
            }
        }
    }

    /** Row i of the Cholesky factor, and with it row i of both forward substitutions. */
    private void whiten(int i, double[] y) {
        double[] l = cholesky[i];
        Dense.assign(rows[i], c[i]);
        values[i] = y[i];
        for (int k = 0; k < i; k++) {
            if (!Double.isNaN(y[k])) {
                l[k] = (covariance[i][k] - Dense.dot(l, cholesky[k])) / cholesky[k][k];
                Dense.addMultiple(rows[i], -l[k], rows[k]);
                values[i] -= l[k] * values[k];
            }
        }
        l[i] = Math.sqrt(covariance[i][i] - Dense.dot(l, l));
        Dense.scale(rows[i], 1 / l[i]);
        values[i] /= l[i];
    }

    double[] row(int i) {
        return rows[i];
    }

    double value(int i) {
        return values[i];
    }

    /** Writes the measurement's cost, 1/2 |rows x - values|^2 less a constant. */
    void writeCost(Sample sample) {
        Arrays.fill(sample.gradient, 0);
        for (double[] row : sample.information) {
            Arrays.fill(row, 0);
        }
        for (int i = 0; i < rows.length; i++) {
            Dense.addMultiple(sample.gradient, -values[i], rows[i]);
            for (int k = 0; k < rows[i].length; k++) {
                Dense.addMultiple(sample.information[k], rows[i][k], rows[i]);
            }
        }
    }
}
