package org.stagewise;

import static org.stagewise.InvalidProblemException.NO_STAGE;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.stagewise.internal.model.Group;
import org.stagewise.internal.model.Part;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.StageData;

/**
 * Changes a solver's program without allocating. Matrices are read into a draft and checked there, so that a refused
 * change leaves no trace.
 */
final class Editor {
    private final Program program;
    private final ConvexityCheck convexity;
    private final double[] onStates;
    private final double[] onInputs;
    private final double[] cross;
    private boolean changed;

    Editor(Program program) {
        this.program = program;
        int size = IntStream.range(0, program.stageCount())
                .map(j -> program.stage(j).states() + program.stage(j).inputs())
                .max()
                .orElse(0);
        convexity = new ConvexityCheck(size);
        onStates = new double[size * Math.max(size, program.layout().largestRows())];
        onInputs = new double[onStates.length];
        cross = new double[size * size];
    }

    /** Whether a change was accepted since {@link #forgetChanges}. */
    boolean hasChanged() {
        return changed;
    }

    void forgetChanges() {
        changed = false;
    }

    void initialState(double[] x0) {
        if (!program.hasFixedStart()) {
            throw new InvalidProblemException(
                    NO_STAGE, "x0", "the problem was built with a free initial state; give it one, or bound stage 0");
        }
        Checks.vector(NO_STAGE, "x0", x0, program.stage(0).states());
        changed |= program.setRightHandSide(0, x0);
    }

    void dynamicsOffset(int stage, double[] c) {
        Checks.vector(stage, "c", c, withDynamics(stage).nextStates());
        changed |= program.setRightHandSide(stage + 1, c);
    }

    void linearCost(Group group, int stage, String field, double[] values) {
        Checks.vector(stage, field, values, group.size(stage(group, stage)));
        program.setLinearCost(group, stage, values);
        changed = true;
    }

    void bounds(Group group, int stage, String field, double[] lower, double[] upper) {
        Checks.bounds(stage, field, lower, upper, group.size(stage(group, stage)));
        for (int i = 0; i < lower.length; i++) {
            program.setBounds(group, stage, i, Checks.lowerBound(lower[i]), Checks.upperBound(upper[i]));
        }
        changed = true;
    }

    void dynamics(int stage, double[][] a, double[][] b) {
        StageData data = withDynamics(stage);
        Checks.matrix(stage, "A", a, data.nextStates(), data.states(), onStates);
        Checks.matrix(stage, "B", b, data.nextStates(), data.inputs(), onInputs);
        commit(Part.DYNAMICS, stage, data.a(), data.b());
    }

    void dynamics(int stage, double[] a, double[] b) {
        StageData data = withDynamics(stage);
        Checks.matrix(stage, "A", a, data.nextStates(), data.states(), onStates);
        Checks.matrix(stage, "B", b, data.nextStates(), data.inputs(), onInputs);
        commit(Part.DYNAMICS, stage, data.a(), data.b());
    }

    void constraints(int stage, double[][] c, double[][] d) {
        StageData data = zeroConstraints(stage);
        if (c.length > 0) {
            Checks.matrix(stage, "constraints.C", c, data.rows(), data.states(), onStates);
        }
        if (d.length > 0) {
            Checks.matrix(stage, "constraints.D", d, data.rows(), data.inputs(), onInputs);
        }
        commit(Part.CONSTRAINTS, stage, data.c(), data.d());
    }

    void constraints(int stage, double[] c, double[] d) {
        StageData data = zeroConstraints(stage);
        if (c.length > 0) {
            Checks.matrix(stage, "constraints.C", c, data.rows(), data.states(), onStates);
        }
        if (d.length > 0) {
            Checks.matrix(stage, "constraints.D", d, data.rows(), data.inputs(), onInputs);
        }
        commit(Part.CONSTRAINTS, stage, data.c(), data.d());
    }

    /** Starts a draft of a stage's cost from the present one. Change parts of it, and then {@link #commitCost}. */
    Editor draftCost(int stage) {
        StageData data = stage(Group.STATES, stage);
        System.arraycopy(data.stateCost(), 0, onStates, 0, data.stateCost().length);
        System.arraycopy(data.inputCost(), 0, onInputs, 0, data.inputCost().length);
        System.arraycopy(data.crossCost(), 0, cross, 0, data.crossCost().length);
        return this;
    }

    /** The same, for a stage that is not the terminal one. */
    Editor draftInputCost(int stage) {
        withDynamics(stage);
        return draftCost(stage);
    }

    Editor stateCost(int stage, double[][] q) {
        Checks.matrix(
                stage,
                "Q",
                q,
                program.stage(stage).states(),
                program.stage(stage).states(),
                onStates);
        return this;
    }

    Editor stateCost(int stage, double[] q) {
        Checks.weight(stage, "Q", q, program.stage(stage).states(), onStates);
        return this;
    }

    Editor inputCost(int stage, double[][] r) {
        Checks.matrix(
                stage,
                "R",
                r,
                program.stage(stage).inputs(),
                program.stage(stage).inputs(),
                onInputs);
        return this;
    }

    Editor inputCost(int stage, double[] r) {
        Checks.weight(stage, "R", r, program.stage(stage).inputs(), onInputs);
        return this;
    }

    Editor crossCost(int stage, double[][] s) {
        Arrays.fill(cross, 0);
        if (s.length > 0) {
            Checks.matrix(
                    stage,
                    "S",
                    s,
                    program.stage(stage).inputs(),
                    program.stage(stage).states(),
                    cross);
        }
        return this;
    }

    Editor crossCost(int stage, double[] s) {
        Arrays.fill(cross, 0);
        if (s.length > 0) {
            Checks.matrix(
                    stage,
                    "S",
                    s,
                    program.stage(stage).inputs(),
                    program.stage(stage).states(),
                    cross);
        }
        return this;
    }

    void commitCost(int stage) {
        StageData data = program.stage(stage);
        convexity.require(stage, onStates, cross, onInputs, data.states(), data.inputs());
        if (program.isDiagonal()) {
            Checks.diagonalCost(stage, onStates, cross, onInputs, data.states(), data.inputs());
        }
        commit(Part.COST, stage, data.stateCost(), data.inputCost());
        store(Part.COST, stage, cross, data.crossCost());
    }

    private StageData zeroConstraints(int stage) {
        StageData data = stage(Group.CONSTRAINTS, stage);
        Arrays.fill(onStates, 0, data.c().length, 0);
        Arrays.fill(onInputs, 0, data.d().length, 0);
        return data;
    }

    private void commit(Part part, int stage, double[] stateMatrix, double[] inputMatrix) {
        store(part, stage, onStates, stateMatrix);
        store(part, stage, onInputs, inputMatrix);
    }

    /** A matrix that is set to what it was keeps its factors. */
    private void store(Part part, int stage, double[] draft, double[] matrix) {
        if (!Arrays.equals(draft, 0, matrix.length, matrix, 0, matrix.length)) {
            System.arraycopy(draft, 0, matrix, 0, matrix.length);
            program.markChanged(part, stage);
            changed = true;
        }
    }

    private StageData withDynamics(int stage) {
        return stage(Group.INPUTS, stage);
    }

    private StageData stage(Group group, int stage) {
        return program.stage(Objects.checkIndex(stage, program.stageCount() - (group == Group.INPUTS ? 1 : 0)));
    }
}
