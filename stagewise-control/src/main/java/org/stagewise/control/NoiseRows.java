package org.stagewise.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stagewise.Solver;

/**
 * The constraint rows that limit noise at one stage of an {@link EstimationProblem}: {@code v = y - C x} for the
 * measurement there, and then {@code w = L e} for the step that leaves it. A noise without limits has no rows.
 */
final class NoiseRows {
    private final List<double[]> ofState = new ArrayList<>();
    private final List<double[]> ofNoise = new ArrayList<>();
    private final int measurementRows;
    private final Limits limits;
    private final double[] lower;
    private final double[] upper;

    NoiseRows(EstimatorDesign design, boolean hasNextStep) {
        double[] zeros = new double[design.states()];
        Limits all = Limits.none(0);
        if (design.measurementNoiseLimits().limitsAnything()) {
            Arrays.stream(design.c().scalarMultiply(-1).getData()).forEach(row -> add(row, zeros));
            all = all.followedBy(design.measurementNoiseLimits());
        }
        measurementRows = all.size();
        if (hasNextStep && design.processNoiseLimits().limitsAnything()) {
            Arrays.stream(design.processRoot().getData()).forEach(row -> add(zeros, row));
            all = all.followedBy(design.processNoiseLimits());
        }
        limits = all;
        lower = new double[limits.size()];
        upper = new double[limits.size()];
    }

    private void add(double[] stateRow, double[] noiseRow) {
        ofState.add(stateRow);
        ofNoise.add(noiseRow);
    }

    double[][] stateMatrix() {
        return ofState.toArray(double[][]::new);
    }

    double[][] noiseMatrix() {
        return ofNoise.toArray(double[][]::new);
    }

    Limits limits() {
        return limits;
    }

    void setMeasurement(Solver solver, int stage, Sample sample) {
        if (measurementRows == 0) {
            return;
        }
        for (int i = 0; i < lower.length; i++) {
            double origin =
                    i < measurementRows ? sample.measurement[i] + Dense.dot(ofState.get(i), sample.estimate) : 0;
            lower[i] = Double.isNaN(origin) ? Double.NEGATIVE_INFINITY : limits.lower(i) - origin;
            upper[i] = Double.isNaN(origin) ? Double.POSITIVE_INFINITY : limits.upper(i) - origin;
        }
        solver.setConstraintBounds(stage, lower, upper);
    }

    /** A sentence that says what the rows are, or nothing if there are none. */
    String legend() {
        if (limits.size() == 0) {
            return "";
        }
        if (measurementRows == 0) {
            return " The constraint rows are the process noise.";
        }
        return " The constraint rows are the measurement noise"
                + (limits.size() > measurementRows ? ", and from row " + measurementRows + " the process noise." : ".");
    }
}
