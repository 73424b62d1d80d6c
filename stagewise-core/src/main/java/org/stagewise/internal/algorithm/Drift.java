package org.stagewise.internal.algorithm;

import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Limits;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.StageData;

/**
 * Simulates the dynamics with every variable held within its hard bounds. Where inputs are too weak to stop an unstable
 * plant, this shows how large the states of a feasible trajectory must be, long before the iterate does.
 */
final class Drift {
    private final Program program;
    private final Layout layout;
    private final double[] trajectory;

    Drift(Program program) {
        this.program = program;
        layout = program.layout();
        trajectory = layout.newVariables();
    }

    /** The trajectory from the first state and with the inputs of z. */
    double[] follow(double[] z) {
        for (int i = 0; i < trajectory.length; i++) {
            hold(i, z[i]);
        }
        for (int j = 0; j + 1 < program.stageCount(); j++) {
            StageData stage = program.stage(j);
            for (int k = 0; k < stage.nextStates(); k++) {
                double next = program.rightHandSide()[layout.block(j + 1) + k];
                for (int i = 0; i < stage.states(); i++) {
                    next += stage.a()[k * stage.states() + i] * trajectory[layout.state(j, i)];
                }
                for (int i = 0; i < stage.inputs(); i++) {
                    next += stage.b()[k * stage.inputs() + i] * trajectory[layout.variable(j, i)];
                }
                hold(layout.state(j + 1, k), Math.max(-1e150, Math.min(1e150, next)));
            }
        }
        return trajectory;
    }

    private void hold(int variable, double value) {
        Limits limits = program.limits();
        trajectory[variable] = Math.max(
                limits.lower().hardBound(variable), Math.min(limits.upper().hardBound(variable), value));
    }
}
