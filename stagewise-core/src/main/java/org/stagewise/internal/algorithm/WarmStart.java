package org.stagewise.internal.algorithm;

import org.stagewise.internal.model.Group;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.RestPoint;
import org.stagewise.internal.model.StageData;

/** Makes the point from which the next solve starts. */
final class WarmStart {
    private final Program program;
    private final Layout layout;
    private final RestPoint rest;

    WarmStart(Program program, RestPoint rest) {
        this.rest = rest;
        this.program = program;
        layout = program.layout();
    }

    /** Moves a point one stage earlier, wherever the sizes agree. The last stage is repeated. */
    void shift(Point point) {
        int last = program.stageCount() - 1;
        for (int j = 0; j < last; j++) {
            StageData here = program.stage(j);
            StageData next = program.stage(j + 1);
            if (here.states() == next.states()) {
                shift(point, Group.STATES, j, here.states());
                move(point.lambda, layout.equality(j + 1, 0), layout.equality(j, 0), layout.blockSize(j));
            }
            if (here.inputs() == next.inputs()) {
                shift(point, Group.INPUTS, j, here.inputs());
            }
            if (here.rows() == next.rows() && j + 1 < last) {
                shift(point, Group.CONSTRAINTS, j, here.rows());
            }
        }
    }

    /** Drops the multipliers that the present limits cannot have: a shift or a change may have left them behind. */
    void fitMultipliers(Point point) {
        for (int row = 0; row < point.y.length; row++) {
            if (point.y[row] != 0
                    && Double.isInfinite(program.limits().towards(point.y[row]).bound()[row])) {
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

    private void shift(Point point, Group group, int j, int size) {
        int to = group.index(layout, j, 0);
        int from = group.index(layout, j + 1, 0);
        move(point.values, from, to, size);
        move(point.y, from, to, size);
    }

    private void move(double[] vector, int from, int to, int size) {
        int lanes = layout.lanes();
        if (lanes == 1) {
            System.arraycopy(vector, from, vector, to, size);
            return;
        }
        for (int i = 0, offset = 0; i < size; i++, offset += lanes) {
            vector[to + offset] = vector[from + offset];
        }
    }
}
