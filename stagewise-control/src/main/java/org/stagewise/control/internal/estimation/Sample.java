package org.stagewise.control.internal.estimation;

import java.util.Arrays;
import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.matrices.Matrices;

/**
 * What the estimator keeps of one step. The error of its estimate is L e, where e is white noise. A sample that will be
 * smoothed also carries what that e says about the e of the step before, and about this step's white process noise.
 */
final class Sample {
    /** A, for the step that led here. */
    final double[][] a;

    /** What inputs and known disturbances added in that step. */
    final double[] knownEffect;

    final double[][] c;

    /** y, with NaN where it is missing. */
    final double[] measurement;

    /** C and y as rows with independent noise of variance 1. */
    final double[][] whiteRows;

    final double[] whiteValues;

    /** The estimate made at this step. */
    final double[] estimate;

    /** L, and below it the carried rows: what e adds to the previous e, and then to the white process noise. */
    final double[][] spread;

    /** L alone, where L L' is the Kalman filter's covariance after this step. It shares its rows with the above. */
    final double[][] covarianceRoot;

    /** For each white row, how far a unit of its innovation moves the quantity of each row of the spread. */
    final double[][] gains;

    Sample(int states, int outputs, int carriedRows) {
        a = new double[states][states];
        knownEffect = new double[states];
        c = new double[outputs][states];
        measurement = new double[outputs];
        whiteRows = new double[outputs][states];
        whiteValues = new double[outputs];
        estimate = new double[states];
        spread = new double[states + carriedRows][states];
        covarianceRoot = Arrays.copyOf(spread, states);
        gains = new double[outputs][states + carriedRows];
    }

    /**
     * Takes the Kalman filter's step from an earlier estimate, with the gains as they are. The result may be longer
     * than the state, and then receives the means of the carried quantities too.
     */
    void filter(double[] previous, double[] into) {
        Arrays.fill(into, 0);
        for (int i = 0; i < a.length; i++) {
            into[i] = Dense.dot(a[i], previous) + knownEffect[i];
        }
        for (int i = 0; i < gains.length; i++) {
            double innovation = whiteValues[i] - Dense.dot(whiteRows[i], into);
            for (int k = 0; k < into.length; k++) {
                into[k] += gains[i][k] * innovation;
            }
        }
    }

    boolean isFinite() {
        return Dense.isFinite(estimate) && Matrices.isFinite(spread);
    }
}
