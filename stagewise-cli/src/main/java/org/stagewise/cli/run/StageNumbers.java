package org.stagewise.cli.run;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Problem;
import org.stagewise.Solver;
import org.stagewise.Stage;

/** All numbers of a stage, copied out of it, so that a timed step can hand them to a solver without allocating. */
public final class StageNumbers {
    private final double[][] a;
    private final double[][] b;
    private final double[] offset;
    private final double[][] stateCost;
    private final double[][] crossCost;
    private final double[][] inputCost;
    private final double[] linearStateCost;
    private final double[] linearInputCost;
    private final double[][] c;
    private final double[][] d;
    private final Group states;
    private final Group inputs;
    private final Group rows;

    /** The limits of the states, the inputs or the rows, and the four weights of their penalties. */
    private record Group(double[] lower, double[] upper, double[][] penalties) {
        static Group of(Bounds bounds, int size) {
            Function<IntToDoubleFunction, double[]> each =
                    entry -> IntStream.range(0, size).mapToDouble(entry).toArray();
            Penalty below = bounds.lowerPenalty();
            Penalty above = bounds.upperPenalty();
            return new Group(
                    each.apply(bounds::lower),
                    each.apply(bounds::upper),
                    Stream.<IntToDoubleFunction>of(below::l1, below::l2, above::l1, above::l2)
                            .map(each)
                            .toArray(double[][]::new));
        }
    }

    private StageNumbers(Stage stage) {
        a = stage.stateMatrix();
        b = stage.inputMatrix();
        offset = stage.dynamicsOffset();
        stateCost = stage.stateCost();
        crossCost = stage.crossCost();
        inputCost = stage.inputCost();
        linearStateCost = stage.linearStateCost();
        linearInputCost = stage.linearInputCost();
        c = stage.constraintStateMatrix();
        d = stage.constraintInputMatrix();
        states = Group.of(stage.stateBounds(), stage.stateCount());
        inputs = Group.of(stage.inputBounds(), stage.inputCount());
        rows = Group.of(stage.constraintBounds(), stage.constraintCount());
    }

    /** Those of stages 0 to N. */
    static List<StageNumbers> of(Problem problem) {
        return IntStream.rangeClosed(0, problem.horizon())
                .mapToObj(j -> new StageNumbers(problem.stage(j)))
                .toList();
    }

    /** Whether the stages with dynamics differ in any number. A given initial state is exempt from its bounds. */
    public static boolean varyIn(Problem problem) {
        List<StageNumbers> stages = of(problem).subList(0, problem.horizon());
        StageNumbers last = stages.get(stages.size() - 1);
        return stages.stream()
                        .anyMatch(stage -> !Arrays.deepEquals(stage.allButStateBounds(), last.allButStateBounds()))
                || stages.stream()
                        .skip(1)
                        .anyMatch(stage -> !Arrays.deepEquals(stage.stateBounds(), last.stateBounds()));
    }

    /** Whether a solver that was built for the other can be changed to this. Sizes and penalties are fixed. */
    boolean canReplace(StageNumbers other) {
        return Arrays.deepEquals(states.penalties, other.states.penalties)
                && Arrays.deepEquals(inputs.penalties, other.inputs.penalties)
                && Arrays.deepEquals(rows.penalties, other.rows.penalties)
                && (hasDiagonalCost() || !other.hasDiagonalCost());
    }

    void setIn(Solver solver, int stage) {
        solver.setCost(stage, stateCost, crossCost, inputCost);
        solver.setLinearStateCost(stage, linearStateCost);
        solver.setStateBounds(stage, states.lower, states.upper);
        solver.setConstraintMatrices(stage, c, d);
        solver.setConstraintBounds(stage, rows.lower, rows.upper);
        if (a.length > 0) {
            solver.setDynamics(stage, a, b);
            solver.setDynamicsOffset(stage, offset);
            solver.setLinearInputCost(stage, linearInputCost);
            solver.setInputBounds(stage, inputs.lower, inputs.upper);
        }
    }

    private boolean hasDiagonalCost() {
        return isDiagonal(stateCost)
                && isDiagonal(inputCost)
                && Arrays.stream(crossCost).flatMapToDouble(Arrays::stream).allMatch(entry -> entry == 0);
    }

    private static boolean isDiagonal(double[][] matrix) {
        return IntStream.range(0, matrix.length)
                .allMatch(i -> IntStream.range(0, matrix.length).allMatch(k -> i == k || matrix[i][k] == 0));
    }

    private Object[] stateBounds() {
        return new Object[] {states.lower, states.upper, states.penalties};
    }

    private Object[] allButStateBounds() {
        return new Object[] {
            a,
            b,
            offset,
            stateCost,
            crossCost,
            inputCost,
            linearStateCost,
            linearInputCost,
            c,
            d,
            inputs.lower,
            inputs.upper,
            inputs.penalties,
            rows.lower,
            rows.upper,
            rows.penalties
        };
    }
}
