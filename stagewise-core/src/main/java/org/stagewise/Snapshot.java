package org.stagewise;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.StageData;

/** All that decides whether a problem is feasible, copied without allocating, since the solver's may change. */
final class Snapshot {
    /** A stage's A, B, C and D, flat and row-major. */
    private record Matrices(int rows, int nextStates, double[] a, double[] b, double[] c, double[] d) {
        static Matrices of(StageData stage) {
            return new Matrices(stage.rows(), stage.nextStates(), stage.a(), stage.b(), stage.c(), stage.d()).copy();
        }

        Matrices copy() {
            return new Matrices(
                    rows, nextStates, StageData.copy(a), StageData.copy(b), StageData.copy(c), StageData.copy(d));
        }

        void take(StageData stage) {
            System.arraycopy(stage.a(), 0, a, 0, a.length);
            System.arraycopy(stage.b(), 0, b, 0, b.length);
            System.arraycopy(stage.c(), 0, c, 0, c.length);
            System.arraycopy(stage.d(), 0, d, 0, d.length);
        }
    }

    private final Layout layout;
    private final int givenStates;
    private final boolean fixedStart;
    private final List<Matrices> stages;
    private final double[] rightHandSide;
    private final double[] lower;
    private final double[] upper;
    private long revision;

    Snapshot(Program program) {
        layout = program.layout();
        fixedStart = program.hasFixedStart();
        givenStates = program.stage(0).states();
        stages = IntStream.range(0, program.stageCount())
                .mapToObj(j -> Matrices.of(program.stage(j)))
                .toList();
        revision = program.revision();
        rightHandSide = layout.newEqualities();
        lower = layout.newRows();
        upper = layout.newRows();
    }

    Snapshot(Snapshot other) {
        layout = other.layout;
        fixedStart = other.fixedStart;
        givenStates = other.givenStates;
        stages = other.stages.stream().map(Matrices::copy).toList();
        revision = other.revision;
        rightHandSide = other.rightHandSide.clone();
        lower = other.lower.clone();
        upper = other.upper.clone();
    }

    void take(Program program) {
        for (int j = 0; revision != program.revision() && j < stages.size(); j++) {
            stages.get(j).take(program.stage(j));
        }
        revision = program.revision();
        System.arraycopy(program.rightHandSide(), 0, rightHandSide, 0, rightHandSide.length);
        for (int row = 0; row < lower.length; row++) {
            lower[row] = program.limits().lower().hardBound(row);
            upper[row] = program.limits().upper().hardBound(row);
        }
    }

    /** The hard limit at a position, which is infinite if there is none. */
    double bound(LimitPosition position) {
        return position.bound(lower, upper);
    }

    /** The problem with no cost and no limits. */
    Problem bareProblem() {
        int horizon = stages.size() - 1;
        Problem.Builder builder = Problem.builder(horizon);
        for (int j = 0; j < horizon; j++) {
            Matrices stage = stages.get(j);
            double[] offset = block(j + 1, stage.nextStates);
            builder.stage(
                    j,
                    to -> to.dynamics(rows(stage.a, stage.nextStates), rows(stage.b, stage.nextStates))
                            .dynamicsOffset(offset)
                            .constraints(rows(stage.c, stage.rows), rows(stage.d, stage.rows), Bounds.none()));
        }
        builder.terminal(to -> to.constraints(stages.get(horizon).c, Bounds.none()));
        return (fixedStart ? builder.initialState(block(0, givenStates)) : builder).build();
    }

    /** Block 0 is x0, and each later one the offset of the dynamics that lead to its stage. */
    private double[] block(int block, int size) {
        return IntStream.range(0, size)
                .mapToDouble(i -> rightHandSide[layout.equality(block, i)])
                .toArray();
    }

    /** As rows, because a flat matrix without columns does not show how many rows it has. */
    private static double[][] rows(double[] flat, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> Arrays.copyOfRange(flat, i * (flat.length / count), (i + 1) * (flat.length / count)))
                .toArray(double[][]::new);
    }
}
