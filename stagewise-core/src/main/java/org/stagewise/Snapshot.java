package org.stagewise;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Limits;
import org.stagewise.internal.model.StageData;

/** All that decides whether a problem is feasible, kept without allocating, since the solver's own may change later. */
final class Snapshot {
    private final Layout layout;
    private final List<StageData> stages;
    private final double @Nullable [] initialState;
    private final double[] lower;
    private final double[] upper;

    Snapshot(Problem problem, Layout layout) {
        this.layout = layout;
        stages = IntStream.rangeClosed(0, problem.horizon())
                .mapToObj(j -> problem.stage(j).data())
                .toList();
        initialState = problem.initialState().orElse(null);
        lower = layout.newRows();
        upper = layout.newRows();
    }

    /** Takes the hard limits, and the initial state with which a solve's values start. */
    void take(Limits limits, double[] values) {
        for (int row = 0; row < lower.length; row++) {
            lower[row] = limits.lower().hardBound(row);
            upper[row] = limits.upper().hardBound(row);
        }
        for (int i = 0; initialState != null && i < initialState.length; i++) {
            initialState[i] = values[layout.state(0, i)];
        }
    }

    void copyFrom(Snapshot other) {
        System.arraycopy(other.lower, 0, lower, 0, lower.length);
        System.arraycopy(other.upper, 0, upper, 0, upper.length);
        if (initialState != null && other.initialState != null) {
            System.arraycopy(other.initialState, 0, initialState, 0, initialState.length);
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
            StageData stage = stages.get(j);
            builder.stage(
                    j,
                    to -> to.dynamics(rows(stage.a(), stage.nextStates()), rows(stage.b(), stage.nextStates()))
                            .dynamicsOffset(stage.offset())
                            .constraints(rows(stage.c(), stage.rows()), rows(stage.d(), stage.rows()), Bounds.none()));
        }
        StageData last = stages.get(horizon);
        builder.terminal(to -> to.constraints(last.c(), Bounds.none()));
        return (initialState == null ? builder : builder.initialState(initialState)).build();
    }

    /** As rows, because a flat matrix without columns does not show how many rows it has. */
    private static double[][] rows(double[] flat, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> Arrays.copyOfRange(flat, i * (flat.length / count), (i + 1) * (flat.length / count)))
                .toArray(double[][]::new);
    }
}
