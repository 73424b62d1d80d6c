package org.stagewise.control.internal.control;

import org.stagewise.Problem;
import org.stagewise.Solver;
import org.stagewise.control.internal.matrices.Dense;
import org.stagewise.control.internal.matrices.Matrices;

/** The model in the solver's terms. A stage at which the input is held has no input. */
final class StageDynamics {
    private static final double[][] NONE = {};

    private final Horizon horizon;
    private final ControllerDesign design;
    private final double[][] a;
    private final double[][] b;
    private final double[] offset;

    StageDynamics(Horizon horizon) {
        this.horizon = horizon;
        design = horizon.design;
        a = new double[design.solverStates()][design.solverStates()];
        b = new double[design.solverStates()][design.inputs()];
        offset = new double[design.solverStates()];
    }

    /** Turns the A and B at the top left into [A B; 0 I] and [B; I], for the state (x, previous input). */
    static void carryPreviousInput(double[][] a, double[][] b) {
        int inputs = b[0].length;
        for (int k = 0; k < inputs; k++) {
            b[a.length - inputs + k][k] = 1;
        }
        for (int i = 0; i < a.length; i++) {
            System.arraycopy(b[i], 0, a[i], a.length - inputs, inputs);
        }
    }

    void describe(Problem.Builder builder) {
        fill(0);
        Dense.assign(offset, horizon.model().stateOffsets.at(0));
        builder.everyStage(stage -> stage.dynamics(a, b).dynamicsOffset(offset));
        for (int step = 0; step < horizon.length(); step++) {
            if (!design.moves().movesAt(step)) {
                builder.stage(step, stage -> stage.dynamics(a, NONE));
            }
        }
    }

    void loadMatrices(Solver solver) {
        for (int step = 0; step < horizon.length(); step++) {
            fill(step);
            solver.setDynamics(step, a, design.moves().movesAt(step) ? b : NONE);
        }
    }

    void loadVectors(Solver solver) {
        for (int step = 0; step < horizon.length(); step++) {
            Dense.assign(offset, horizon.model().stateOffsets.at(step));
            solver.setDynamicsOffset(step, offset);
        }
    }

    private void fill(int step) {
        Matrices.place(a, 0, 0, horizon.model().a.at(step), design.states());
        Matrices.place(b, 0, 0, horizon.model().b.at(step), design.inputs());
        if (design.isIncremental()) {
            carryPreviousInput(a, b);
        }
    }
}
