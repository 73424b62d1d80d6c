package org.stagewise.control;

import java.util.Arrays;
import org.stagewise.Bounds;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Status;

/**
 * Translates between an estimator's window and the solver's stages. Position p of the window is stage p + 1.
 *
 * <p>The solver's state is the correction to each sample's estimate, so that its tolerances apply to small numbers
 * however far from the origin the plant is. Every noise is L e, with the root L of its covariance and an input e that
 * costs 1/2 |e|^2, so no covariance is inverted and any may be singular. The arrival cost is such a step too: stage 0
 * leads from no correction to that of the window's first state. While the window fills, the stages after the newest
 * measurement are cut off: they have A = 0, no cost and no state limits.
 */
final class EstimationProblem {
    private final int capacity;
    private final double[][] a;
    private final double[][] processRoot;
    private final double[][] zero;
    private final Limits stateLimits;
    private final NoiseRows stageRows;
    private final NoiseRows terminalRows;
    private final Problem problem;
    private final Sample nothing;
    private final double[] vector;
    private final double[] lower;
    private final double[] upper;

    /** What the solver holds for each position. It changes only with the set of missing entries. */
    private final double[][][] loadedInformation;

    /** How many positions the solver has joined by the model. */
    private int linkedPositions;

    EstimationProblem(EstimatorDesign design) {
        int states = design.states();
        capacity = design.window();
        a = design.model().stateMatrix();
        processRoot = design.processRoot().getData();
        zero = new double[states][states];
        stateLimits = design.stateLimits();
        stageRows = new NoiseRows(design, /* hasNextStep= */ true);
        terminalRows = new NoiseRows(design, /* hasNextStep= */ false);
        nothing = new Sample(states, design.outputs());
        vector = new double[states];
        lower = new double[states];
        upper = new double[states];
        Sample typical = typicalSample(design);
        problem = describe(typical);
        linkedPositions = capacity;
        loadedInformation = new double[capacity + 1][][];
        Arrays.setAll(loadedInformation, unused -> Dense.copy(typical.information));
    }

    /** The solver chooses its scaling once, so it should see a running filter and not a vague initial covariance. */
    private static Sample typicalSample(EstimatorDesign design) {
        KalmanFilter filter = new KalmanFilter(design);
        Sample sample = new Window(design).newest();
        for (int step = 0; step <= design.states(); step++) {
            Sample next = new Sample(design.states(), design.outputs());
            filter.step(sample, new double[design.model().inputCount()], new double[design.outputs()], next);
            sample = next;
        }
        return sample;
    }

    private Problem describe(Sample typical) {
        double[][] none = {};
        Bounds stageRowBounds = stageRows.limits().toBounds();
        Bounds terminalRowBounds = terminalRows.limits().toBounds();
        return Problem.builder(capacity + 1)
                .everyStage(stage -> stage.dynamics(a, processRoot)
                        .stateCost(typical.information)
                        .inputCost(1)
                        .stateBounds(stateLimits.toBounds())
                        .constraints(stageRows.stateMatrix(), stageRows.noiseMatrix(), stageRowBounds))
                .stage(0, stage -> stage.dynamics(zero, typical.covarianceRoot).constraints(none, none, Bounds.none()))
                .terminal(terminal -> terminal.constraints(terminalRows.stateMatrix(), terminalRowBounds))
                .initialState(new double[a.length])
                .build();
    }

    Problem problem() {
        return problem;
    }

    void setWindow(Solver solver, Window window) {
        while (linkedPositions < window.size()) {
            solver.setDynamics(++linkedPositions, a, processRoot);
        }
        while (linkedPositions > window.size()) {
            solver.setDynamics(linkedPositions--, zero, processRoot);
        }
        solver.setDynamics(0, zero, window.at(0).covarianceRoot);
        setStateLimits(solver, 0, window.at(0).estimate);
        // The measurement at position 0 is part of the arrival cost already.
        setMeasurement(solver, 0, nothing);
        for (int position = 1; position <= window.size(); position++) {
            Sample sample = window.at(position);
            setStep(solver, position, window.at(position - 1), sample);
            setStateLimits(solver, position, sample.estimate);
            setMeasurement(solver, position, sample);
        }
        Arrays.fill(lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        for (int position = window.size() + 1; position <= capacity; position++) {
            solver.setDynamicsOffset(position, nothing.inputEffect);
            solver.setStateBounds(position + 1, lower, upper);
            setMeasurement(solver, position, nothing);
        }
    }

    /** The offset is what the two estimates leave unexplained: A x + B u - x+. */
    private void setStep(Solver solver, int position, Sample from, Sample to) {
        Dense.multiply(vector, a, from.estimate);
        Dense.addMultiple(vector, 1, to.inputEffect);
        Dense.addMultiple(vector, -1, to.estimate);
        solver.setDynamicsOffset(position, vector);
    }

    private void setStateLimits(Solver solver, int position, double[] estimate) {
        for (int i = 0; i < estimate.length; i++) {
            lower[i] = stateLimits.lower(i) - estimate[i];
            upper[i] = stateLimits.upper(i) - estimate[i];
        }
        solver.setStateBounds(position + 1, lower, upper);
    }

    private void setMeasurement(Solver solver, int position, Sample sample) {
        double[][] loaded = loadedInformation[position];
        if (!Arrays.deepEquals(loaded, sample.information)) {
            solver.setStateCost(position + 1, sample.information);
            for (int i = 0; i < loaded.length; i++) {
                Dense.assign(loaded[i], sample.information[i]);
            }
        }
        Dense.multiply(vector, sample.information, sample.estimate);
        Dense.addMultiple(vector, 1, sample.gradient);
        solver.setLinearStateCost(position + 1, vector);
        (position < capacity ? stageRows : terminalRows).setMeasurement(solver, position + 1, sample);
    }

    void correctNewest(Solution solution, Window window) {
        solution.state(window.size() + 1, vector);
        Dense.addMultiple(window.newest().estimate, 1, vector);
    }

    String explain(Solution solution, Window window) {
        if (solution.status() != Status.INFEASIBLE) {
            return solution.explanation();
        }
        return solution.explanation() + " The newest measurement is at stage " + (window.size() + 1)
                + ", and limits count from the earlier estimates." + stageRows.legend();
    }
}
