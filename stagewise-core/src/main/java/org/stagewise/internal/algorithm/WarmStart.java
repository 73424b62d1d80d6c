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

    /** How many rows of a group a stage can take over from the next: all of them, or none if they are other rows. */
    static int movingRows(Program program, Group group, int j) {
        int size = group.size(program.stage(j));
        boolean terminalRows = group == Group.CONSTRAINTS && j + 2 == program.stageCount();
        return size == group.size(program.stage(j + 1)) && !terminalRows ? size : 0;
    }

    /** Moves a point one stage earlier up to a {@link Seam}, whose stage is repeated. */
    void shift(Point point, int seam) {
        for (int j = 0; j < seam; j++) {
            for (int g = 0; g < Group.COUNT; g++) {
                shift(point, Group.get(g), j);
            }
            if (program.stage(j).states() == program.stage(j + 1).states()) {
                move(point.lambda, layout.equality(j + 1, 0), layout.equality(j, 0), layout.blockSize(j));
            }
        }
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

    private void shift(Point point, Group group, int j) {
        int size = movingRows(program, group, j);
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
