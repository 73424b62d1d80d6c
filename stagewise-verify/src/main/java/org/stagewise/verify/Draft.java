package org.stagewise.verify;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Problem;
import org.stagewise.StageBuilder;
import org.stagewise.Status;

/** A problem under construction. A given initial state is that of the planted trajectory. */
record Draft(List<DraftStage> stages, boolean startIsFree) {
    int horizon() {
        return stages.size() - 1;
    }

    DraftStage stage(int index) {
        return stages.get(index);
    }

    /** The first row of a stage that may have limits: a given initial state has none. */
    int firstLimitedRow(int index) {
        return index == 0 && !startIsFree ? stage(0).states : 0;
    }

    /** A stage's part of {@code M'lambda + G'y}. */
    double[] force(int index) {
        return stage(index).force(index < horizon() ? stage(index + 1).lambda : new double[0]);
    }

    Problem problem() {
        DraftStage first = stage(0);
        DraftStage last = stage(horizon());
        Problem.Builder builder = Problem.builder(horizon()).everyStage(s -> setMatrices(s, first));
        for (int j = 0; j < horizon(); j++) {
            DraftStage stage = stage(j);
            builder.stage(j, s -> setVectorsAndRows(s, stage));
            if (!Arrays.deepEquals(stage.dynamics, first.dynamics) || !Arrays.deepEquals(stage.cost, first.cost)) {
                builder.stage(j, s -> setMatrices(s, stage));
            }
        }
        builder.terminal(t -> t.stateCost(last.cost)
                .linearStateCost(last.linearCost)
                .stateBounds(bounds(last, 0, last.states))
                .constraints(last.constraints, bounds(last, last.states, last.limits.length)));
        return (startIsFree ? builder : builder.initialState(first.state())).build();
    }

    /** The planted vectors, as an answer with that claim. */
    Answer answer(Problem problem, Status status) {
        Function<DraftStage, double[]> primal = s -> status == Status.UNBOUNDED ? s.ray : s.z;
        double[][] states = collect(stages.size(), s -> Arrays.copyOf(primal.apply(s), s.states));
        double[][] inputs = collect(horizon(), s -> Arrays.copyOfRange(primal.apply(s), s.states, s.size()));
        return new Answer(
                status,
                Checker.objective(problem, states, inputs),
                states,
                inputs,
                collect(stages.size(), s -> s.lambda),
                collect(stages.size(), s -> Arrays.copyOf(s.y, s.states)),
                collect(horizon(), s -> Arrays.copyOfRange(s.y, s.states, s.size())),
                collect(stages.size(), s -> Arrays.copyOfRange(s.y, s.size(), s.y.length)));
    }

    /** The size of the cost's terms on the planted trajectory, which may cancel in the objective. */
    double costTermSize() {
        return stages.stream()
                .mapToDouble(s -> Vectors.dot(s.z, Matrices.times(s.cost, s.z))
                        + Vectors.dot(Vectors.abs(s.linearCost), Vectors.abs(s.z)))
                .sum();
    }

    private double[][] collect(int count, Function<DraftStage, double[]> part) {
        return stages.stream().limit(count).map(part).toArray(double[][]::new);
    }

    private static void setMatrices(StageBuilder builder, DraftStage stage) {
        int nx = stage.states;
        int nu = stage.inputs;
        int next = stage.dynamics.length;
        builder.dynamics(
                        Matrices.block(stage.dynamics, 0, next, 0, nx), Matrices.block(stage.dynamics, 0, next, nx, nu))
                .stateCost(Matrices.block(stage.cost, 0, nx, 0, nx))
                .crossCost(Matrices.block(stage.cost, nx, nu, 0, nx))
                .inputCost(Matrices.block(stage.cost, nx, nu, nx, nu));
    }

    private static void setVectorsAndRows(StageBuilder builder, DraftStage stage) {
        int rows = stage.constraints.length;
        builder.dynamicsOffset(stage.offset)
                .linearStateCost(Arrays.copyOf(stage.linearCost, stage.states))
                .linearInputCost(Arrays.copyOfRange(stage.linearCost, stage.states, stage.size()))
                .stateBounds(bounds(stage, 0, stage.states))
                .inputBounds(bounds(stage, stage.states, stage.size()))
                .constraints(
                        Matrices.block(stage.constraints, 0, rows, 0, stage.states),
                        Matrices.block(stage.constraints, 0, rows, stage.states, stage.inputs),
                        bounds(stage, stage.size(), stage.limits.length));
    }

    private static Bounds bounds(DraftStage stage, int from, int to) {
        List<Row.Side> lower =
                Arrays.stream(stage.limits, from, to).map(Row::lower).toList();
        List<Row.Side> upper =
                Arrays.stream(stage.limits, from, to).map(Row::upper).toList();
        return Bounds.of(each(lower, Row.Side::limit), each(upper, Row.Side::limit))
                .softLower(Penalty.of(each(lower, Row.Side::l1), each(lower, Row.Side::l2)))
                .softUpper(Penalty.of(each(upper, Row.Side::l1), each(upper, Row.Side::l2)));
    }

    private static double[] each(List<Row.Side> sides, ToDoubleFunction<Row.Side> number) {
        return sides.stream().mapToDouble(number).toArray();
    }
}
