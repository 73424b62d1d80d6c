package org.stagewise.control.internal.estimation;

import java.util.Arrays;
import org.stagewise.Solver;
import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.matrices.Matrices;
import org.stagewise.control.internal.solving.Limits;

/**
 * The constraint rows of one stage of an {@link EstimationProblem}: the combinations of states, {@code v = y - C x} for
 * the measurement there, and {@code w = L e} for the step that leaves it. A noise without limits has no rows.
 */
final class EstimationRows {
    private final EstimatorDesign design;
    private final int firstMeasurement;
    private final int firstProcess;
    private final Limits limits;
    private final double[][] onStates;
    private final double[][] onNoise;
    private final double[] values;

    private EstimationRows(EstimatorDesign design, Limits processNoise) {
        this.design = design;
        EstimatorDesign.Restrictions given = design.limits();
        Limits measurementNoise = given.measurementNoise().limitsAnything() ? given.measurementNoise() : Limits.none(0);
        limits = given.combination().followedBy(measurementNoise).followedBy(processNoise);
        firstMeasurement = given.combination().size();
        firstProcess = firstMeasurement + measurementNoise.size();
        onStates = new double[limits.size()][design.states()];
        onNoise = new double[processNoise.size() > 0 ? limits.size() : 0][design.states()];
        values = new double[limits.size()];
        Matrices.assign(onStates, given.combinationRows());
        setOutputs(design.c());
        for (int i = 0; i < processNoise.size(); i++) {
            Dense.assign(onNoise[firstProcess + i], design.noise().processRoot()[i]);
        }
    }

    static EstimationRows ofStage(EstimatorDesign design) {
        Limits processNoise = design.limits().processNoise();
        return new EstimationRows(design, processNoise.limitsAnything() ? processNoise : Limits.none(0));
    }

    /** No step leaves the last stage. */
    static EstimationRows ofLastStage(EstimatorDesign design) {
        return new EstimationRows(design, Limits.none(0));
    }

    double[][] onStates() {
        return onStates;
    }

    double[][] onNoise() {
        return onNoise;
    }

    Limits limits() {
        return limits;
    }

    /** The rows' values on the smoothed trajectory, with NaN where no limit applies. The next call overwrites them. */
    double[] values(int position, Window window, Smoother smoothed) {
        Arrays.fill(values, Double.NaN);
        if (position > window.size()) {
            return values;
        }
        double[] state = smoothed.state(position);
        for (int i = 0; i < firstMeasurement; i++) {
            values[i] = Dense.dot(onStates[i], state);
        }
        // The measurement at position 0 is part of the arrival cost already.
        Sample sample = window.at(position);
        for (int i = 0; position > 0 && i < firstProcess - firstMeasurement; i++) {
            values[firstMeasurement + i] = sample.measurement[i] - Dense.dot(sample.c[i], state);
        }
        if (position < window.size()) {
            System.arraycopy(smoothed.noise(position + 1), 0, values, firstProcess, values.length - firstProcess);
        }
        return values;
    }

    void setMatrices(Solver solver, int stage, Sample sample) {
        setOutputs(sample.c);
        solver.setConstraintMatrices(stage, onStates, onNoise);
    }

    /** What a row limits. */
    String name(int row) {
        if (row < firstMeasurement) {
            return "row [" + row + "] of combinationBounds";
        }
        return row < firstProcess
                ? "the measurement noise of " + design.outputNames().get(row - firstMeasurement)
                : "the process noise of " + design.stateNames().get(row - firstProcess);
    }

    private void setOutputs(double[][] c) {
        for (int i = firstMeasurement; i < firstProcess; i++) {
            Dense.assign(onStates[i], c[i - firstMeasurement]);
            Dense.scale(onStates[i], -1);
        }
    }
}
