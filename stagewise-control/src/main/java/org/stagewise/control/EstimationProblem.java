package org.stagewise.control;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stagewise.Bounds;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Status;

/**
 * Translates between an estimator's window and the solver's stages. Position p of the window is stage p + 1.
 *
 * <p>Every noise is written as L e, with the root L of its covariance and an input e that costs 1/2 |e|^2, so no
 * covariance is inverted and any may be singular. The arrival cost is such a step too: stage 0 leads from the old
 * estimate to the window's first state. While the window fills, the stages after the newest measurement are cut off: they have A = 0, no cost and no state limits.
 */
final class EstimationProblem {
    private final int capacity;
    private final double[][] a;
    private final double[][] processRoot;
    private final double[][] identity;
    private final double[][] zero;
    private final NoiseRows stageRows;
    private final NoiseRows terminalRows;
    private final Problem problem;
    private final Sample nothing;
    private final StateBounds limited;
    private final StateBounds unlimited;

    /** What the solver holds for each position. It changes only with the set of missing entries. */
    private final double[][][] loadedInformation;

    /** How many positions the solver has joined by the model. */
    private int linkedPositions;

    private static final class StateBounds {
        private final double[] lower;
        private final double[] upper;

        StateBounds(Limits limits) {
            lower = IntStream.range(0, limits.size()).mapToDouble(limits::lower).toArray();
            upper = IntStream.range(0, limits.size()).mapToDouble(limits::upper).toArray();
        }
    }

    EstimationProblem(EstimatorDesign design) {
        capacity = design.window();
        linkedPositions = capacity;
        a = design.model().stateMatrix();
        processRoot = design.processRoot().getData();
        identity = Matrices.identity(design.states()).getData();
        zero = new double[design.states()][design.states()];
        stageRows = new NoiseRows(design, /* hasNextStep= */ true);
        terminalRows = new NoiseRows(design, /* hasNextStep= */ false);
        nothing = new Sample(design.states(), design.outputs());
        limited = new StateBounds(design.stateLimits());
        unlimited = new StateBounds(Limits.none(design.states()));
        double[][] information = fullInformation(design);
        problem = describe(design, information);
        loadedInformation = new double[capacity + 1][][];
        Arrays.setAll(loadedInformation, unused -> Dense.copy(information));
    }

    private static double[][] fullInformation(EstimatorDesign design) {
        Sample sample = new Sample(design.states(), design.outputs());
        WhiteMeasurement white = new WhiteMeasurement(design);
        white.set(new double[design.outputs()]);
        white.writeCost(sample);
        return sample.information;
    }

    /** Describes a full window, so that the solver chooses its scaling for that. */
    private Problem describe(EstimatorDesign design, double[][] information) {
        double[][] none = {};
        return Problem.builder(capacity + 1)
                .everyStage(stage -> stage.dynamics(a, processRoot)
                        .stateCost(information)
                        .inputCost(1)
                        .stateBounds(design.stateLimits().toBounds())
                        .constraints(
                                stageRows.stateMatrix(),
                                stageRows.noiseMatrix(),
                                stageRows.limits().toBounds()))
                .stage(
                        0,
                        stage -> stage.dynamics(identity, design.initialRoot().getData())
                                .constraints(none, none, Bounds.none()))
                .terminal(terminal -> terminal.constraints(
                        terminalRows.stateMatrix(), terminalRows.limits().toBounds()))
                .initialState(design.initialEstimate().toArray())
                .build();
    }

    Problem problem() {
        return problem;
    }

    void setWindow(Solver solver, Window window) {
        solver.setInitialState(window.at(0).estimate);
        solver.setDynamics(0, identity, window.at(0).covarianceRoot);
        while (linkedPositions < window.size()) {
            link(solver, ++linkedPositions, a, limited);
        }
        while (linkedPositions > window.size()) {
            link(solver, linkedPositions--, zero, unlimited);
        }
        // The measurement at position 0 is part of the arrival cost already.
        setMeasurement(solver, 0, nothing);
        for (int position = 1; position <= capacity; position++) {
            Sample sample = position <= window.size() ? window.at(position) : nothing;
            solver.setDynamicsOffset(position, sample.inputEffect);
            setMeasurement(solver, position, sample);
        }
    }

    /** Sets the step that leads to a position, and the limits there. */
    private void link(Solver solver, int position, double[][] stateMatrix, StateBounds bounds) {
        solver.setDynamics(position, stateMatrix, processRoot);
        solver.setStateBounds(position + 1, bounds.lower, bounds.upper);
    }

    private void setMeasurement(Solver solver, int position, Sample sample) {
        double[][] loaded = loadedInformation[position];
        if (!Arrays.deepEquals(loaded, sample.information)) {
            solver.setStateCost(position + 1, sample.information);
            for (int i = 0; i < loaded.length; i++) {
                Dense.assign(loaded[i], sample.information[i]);
            }
        }
        solver.setLinearStateCost(position + 1, sample.gradient);
        (position < capacity ? stageRows : terminalRows).setMeasurement(solver, position + 1, sample.measurement);
    }

    void readState(Solution solution, int position, double[] into) {
        solution.state(position + 1, into);
    }

    String explain(Solution solution, int newestPosition) {
        if (solution.status() != Status.INFEASIBLE) {
            return solution.explanation();
        }
        return solution.explanation() + " The newest measurement is at stage " + (newestPosition + 1) + "."
                + stageRows.legend();
    }
}
