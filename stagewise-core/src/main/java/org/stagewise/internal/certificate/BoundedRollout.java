package org.stagewise.internal.certificate;

import org.stagewise.internal.model.Group;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.PackedMatrices;
import org.stagewise.internal.model.Part;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.StageSizes;

/**
 * Simulates the dynamics with every variable held within its hard bounds, and the inputs projected on the hard rows.
 * Where inputs are too weak to stop an unstable plant, this shows how large the states of a feasible trajectory must
 * be, long before the iterate does.
 */
final class BoundedRollout {
    private static final int PASSES = 3;

    private final Program program;
    private final Layout layout;
    private final double[] trajectory;

    BoundedRollout(Program program) {
        this.program = program;
        layout = program.layout();
        trajectory = program.scratch().variables(2);
    }

    /** The trajectory from the first state and with the inputs of z. */
    double[] follow(double[] z) {
        for (int i = 0; i < trajectory.length; i++) {
            hold(i, z[i]);
        }
        for (int j = 0; j + 1 < program.stageCount(); j++) {
            StageSizes stage = program.stage(j);
            for (int k = 0; k < PASSES * stage.rows(); k++) {
                meetRow(j, k % stage.rows());
            }
            for (int k = 0; k < stage.nextStates(); k++) {
                double next = program.rightHandSide()[layout.equality(j + 1, k)] + product(j, Part.DYNAMICS, k);
                hold(layout.state(j + 1, k), Math.max(-1e150, Math.min(1e150, next)));
            }
        }
        return trajectory;
    }

    /** Moves the stage's inputs the shortest way to where they meet a row. */
    private void meetRow(int j, int k) {
        StageSizes stage = program.stage(j);
        double value = product(j, Part.CONSTRAINTS, k);
        double miss = program.limits().clip(layout.row(j, k), value) - value;
        PackedMatrices rows = program.matrices(Part.CONSTRAINTS);
        double squares = 0;
        for (int i = 0; i < stage.inputs(); i++) {
            squares += rows.entry(j, k, Group.INPUTS, i) * rows.entry(j, k, Group.INPUTS, i);
        }
        for (int i = 0; squares > 0 && i < stage.inputs(); i++) {
            int input = layout.variable(j, i);
            hold(input, trajectory[input] + miss / squares * rows.entry(j, k, Group.INPUTS, i));
        }
    }

    private double product(int j, Part part, int k) {
        StageSizes stage = program.stage(j);
        double sum = 0;
        for (int i = 0; i < stage.states(); i++) {
            sum += program.matrices(part).entry(j, k, Group.STATES, i) * trajectory[layout.state(j, i)];
        }
        for (int i = 0; i < stage.inputs(); i++) {
            sum += program.matrices(part).entry(j, k, Group.INPUTS, i) * trajectory[layout.variable(j, i)];
        }
        return sum;
    }

    private void hold(int variable, double value) {
        trajectory[variable] = program.limits().clip(variable, value);
    }
}
