package org.stagewise.internal.algorithm;

import org.stagewise.internal.model.Group;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.StageData;

/** The point from which the next solve starts. */
public final class WarmStart {
    private final Program program;
    private final Layout layout;
    private final Point point;

    WarmStart(Program program, Point point) {
        this.program = program;
        this.point = point;
        layout = program.layout();
    }

    /** Moves everything one stage earlier, wherever the sizes agree. The last stage is repeated. */
    public void shift() {
        int last = program.stageCount() - 1;
        for (int j = 0; j < last; j++) {
            StageData here = program.stage(j);
            StageData next = program.stage(j + 1);
            if (here.states() == next.states()) {
                shift(Group.STATES, j, here.states());
                System.arraycopy(point.lambda, layout.block(j + 1), point.lambda, layout.block(j), layout.blockSize(j));
            }
            if (here.inputs() == next.inputs()) {
                shift(Group.INPUTS, j, here.inputs());
            }
            if (here.rows() == next.rows() && j + 1 < last) {
                shift(Group.CONSTRAINTS, j, here.rows());
            }
        }
    }

    /** Takes the user's trajectory, without multipliers. */
    public void guess(double[][] states, double[][] inputs) {
        point.clear();
        for (int j = 0; j < states.length; j++) {
            program.scatter(states[j], point.values, Group.STATES, j);
        }
        for (int j = 0; j < inputs.length; j++) {
            program.scatter(inputs[j], point.values, Group.INPUTS, j);
        }
    }

    private void shift(Group group, int j, int size) {
        int to = group.index(layout, j, 0);
        int from = group.index(layout, j + 1, 0);
        for (int i = 0; i < size * layout.lanes(); i += layout.lanes()) {
            point.values[to + i] = point.values[from + i];
            point.y[to + i] = point.y[from + i];
        }
    }
}
