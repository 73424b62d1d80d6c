package org.stagewise.internal.algorithm;

import org.stagewise.internal.model.Group;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.RestPoint;
import org.stagewise.internal.model.StageData;

/** Makes the point from which the next solve starts. */
final class WarmStart {
    private final Program program;
    private final RestPoint rest;

    WarmStart(Program program, RestPoint rest) {
        this.rest = rest;
        this.program = program;
    }

    /** Drops the multipliers that the present limits cannot have: a shift or a change may have left them behind. */
    void fitMultipliers(Point point) {
        for (int row = 0; row < point.y.length; row++) {
            if (point.y[row] != 0 && !program.limits().admits(row, point.y[row])) {
                point.y[row] = 0;
            }
        }
    }

    /** The cold start: the plant at rest, as nearly as the bounds allow, and no multipliers. */
    void goToRest(Point point) {
        point.clear();
        double[] z = rest.variables();
        double[] lower = program.limits().lower().bound();
        double[] upper = program.limits().upper().bound();
        for (int i = 0; i < z.length; i++) {
            point.values[i] = z[i] < lower[i] ? lower[i] : z[i] > upper[i] ? upper[i] : z[i];
        }
    }

    /** Whether zero may well be optimal, which no test relative to the iterate's size could ever confirm. */
    boolean isRestOptimal() {
        return StageData.isZero(program.rightHandSide(), 0, program.rightHandSide().length)
                && StageData.isZero(program.linearCost(), 0, program.linearCost().length);
    }

    /** Takes the user's trajectory, without multipliers. */
    void guess(double[][] states, double[][] inputs, Point point) {
        point.clear();
        for (int j = 0; j < states.length; j++) {
            program.scatter(states[j], point.values, Group.STATES, j);
        }
        for (int j = 0; j < inputs.length; j++) {
            program.scatter(inputs[j], point.values, Group.INPUTS, j);
        }
    }
}
