package org.stagewise.internal.algorithm;

import org.stagewise.internal.model.Group;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Program;

/** Moves a point one stage earlier, up to a {@link Seam}. */
final class Shift {
    private final Program program;
    private final Layout layout;

    /** Of each stage, how many from it on lie like the one after in the same lane, and so can be shifted as one. */
    private final int[] runLengths;

    Shift(Program program) {
        this.program = program;
        layout = program.layout();
        runLengths = new int[layout.stageCount()];
        for (int j = runLengths.length - 2; j >= 0; j--) {
            runLengths[j] = isLikeNext(j) ? runLengths[j + 1] + 1 : 0;
        }
    }

    /** How many rows of a group a stage can take over from the next: all of them, or none if they are other rows. */
    static int movingRows(Program program, Group group, int j) {
        int size = group.size(program.stage(j));
        boolean terminalRows = group == Group.CONSTRAINTS && j + 2 == program.stageCount();
        return size == group.size(program.stage(j + 1)) && !terminalRows ? size : 0;
    }

    /** Shifts the stages before the seam, whose own stage is so repeated. */
    void apply(Point point, int seam) {
        int j = 0;
        while (j < seam) {
            int run = Math.min(runLengths[j], seam - j);
            if (run > 0) {
                shiftRun(point, j, run);
            } else {
                shiftStage(point, j);
            }
            j += Math.max(1, run);
        }
    }

    private boolean isLikeNext(int j) {
        // A batch has room for the most rows in any of its lanes.
        boolean alike = layout.lane(j) == layout.lane(j + 1)
                && layout.rows(layout.batch(j)) == layout.rows(layout.batch(j + 1))
                && layout.blockSize(j) == layout.blockSize(j + 1);
        for (Group group : Group.values()) {
            int moving = movingRows(program, group, j);
            alike &= moving == group.size(program.stage(j)) && moving == group.size(program.stage(j + 1));
        }
        return alike;
    }

    private void shiftRun(Point point, int j, int stages) {
        int batch = layout.batch(j);
        int variables = layout.variableStart(batch + 1) - layout.variableStart(batch);
        int rows = layout.rowStart(batch + 1) - layout.rowStart(batch);
        int equalities = layout.blockLength(batch);
        int lanes = layout.lanes();
        moveRows(point, layout.variable(j + 1, 0), layout.variable(j, 0), stages * variables / lanes);
        moveRows(point, layout.row(j + 1, 0), layout.row(j, 0), stages * rows / lanes);
        move(point.lambda, layout.equality(j + 1, 0), layout.equality(j, 0), stages * equalities / lanes);
    }

    private void shiftStage(Point point, int j) {
        for (int g = 0; g < Group.COUNT; g++) {
            Group group = Group.get(g);
            moveRows(point, group.index(layout, j + 1, 0), group.index(layout, j, 0), movingRows(program, group, j));
        }
        if (program.stage(j).states() == program.stage(j + 1).states()) {
            move(point.lambda, layout.equality(j + 1, 0), layout.equality(j, 0), layout.blockSize(j));
        }
    }

    private void moveRows(Point point, int from, int to, int size) {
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
