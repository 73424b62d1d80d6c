package org.stagewise;

import static org.stagewise.InvalidProblemException.NO_STAGE;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.stagewise.internal.model.Group;
import org.stagewise.internal.model.Part;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.StageSizes;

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
        convexity = new ConvexityCheck(most(stage -> stage.states() + stage.inputs()));
        onStates = new double[most(stage -> stage.states() * tallest(stage))];
        onInputs = new double[most(stage -> stage.inputs() * Math.max(stage.inputs(), tallest(stage)))];
        cross = new double[most(stage -> stage.inputs() * stage.states())];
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
        StageSizes data = withDynamics(stage);
        Checks.matrix(stage, "A", a, data.nextStates(), data.states(), onStates);
        Checks.matrix(stage, "B", b, data.nextStates(), data.inputs(), onInputs);
        changed |= program.setRows(Part.DYNAMICS, stage, onStates, onInputs);
    }

    void dynamics(int stage, double[] a, double[] b) {
        StageSizes data = withDynamics(stage);
        Checks.matrix(stage, "A", a, data.nextStates(), data.states(), onStates);
        Checks.matrix(stage, "B", b, data.nextStates(), data.inputs(), onInputs);
        changed |= program.setRows(Part.DYNAMICS, stage, onStates, onInputs);
    }

    void constraints(int stage, double[][] c, double[][] d) {
        StageSizes data = zeroConstraints(stage);
        if (c.length > 0) {
            Checks.matrix(stage, "constraints.C", c, data.rows(), data.states(), onStates);
        }
        if (d.length > 0) {
            Checks.matrix(stage, "constraints.D", d, data.rows(), data.inputs(), onInputs);
        }
        changed |= program.setRows(Part.CONSTRAINTS, stage, onStates, onInputs);
    }

    void constraints(int stage, double[] c, double[] d) {
        StageSizes data = zeroConstraints(stage);
        if (c.length > 0) {
            Checks.matrix(stage, "constraints.C", c, data.rows(), data.states(), onStates);
        }
        if (d.length > 0) {
            Checks.matrix(stage, "constraints.D", d, data.rows(), data.inputs(), onInputs);
        }
        changed |= program.setRows(Part.CONSTRAINTS, stage, onStates, onInputs);
    }

    /** Starts a draft of a stage's cost from the present one. Change parts of it, and then {@link #commitCost}. */
    Editor draftCost(int stage) {
        program.readCost(Objects.checkIndex(stage, program.stageCount()), onStates, cross, onInputs);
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
        StageSizes data = program.stage(stage);
        convexity.require(stage, onStates, cross, onInputs, data.states(), data.inputs());
        if (program.isDiagonal()) {
            Checks.diagonalCost(stage, onStates, cross, onInputs, data.states(), data.inputs());
        }
        changed |= program.setCost(stage, onStates, cross, onInputs);
    }

    private int most(ToIntFunction<StageSizes> size) {
        return program.stagesAsBuilt().stream().mapToInt(size).max().orElse(0);
    }

    /** The most rows of Q, A and C. */
    private static int tallest(StageSizes stage) {
        return Math.max(stage.states(), Math.max(stage.nextStates(), stage.rows()));
    }

    private StageSizes zeroConstraints(int stage) {
        StageSizes data = stage(Group.CONSTRAINTS, stage);
        Arrays.fill(onStates, 0, data.rows() * data.states(), 0);
        Arrays.fill(onInputs, 0, data.rows() * data.inputs(), 0);
        return data;
    }

    private StageSizes withDynamics(int stage) {
        return stage(Group.INPUTS, stage);
    }

    private StageSizes stage(Group group, int stage) {
        return program.stage(Objects.checkIndex(stage, program.stageCount() - (group == Group.INPUTS ? 1 : 0)));
    }
}
