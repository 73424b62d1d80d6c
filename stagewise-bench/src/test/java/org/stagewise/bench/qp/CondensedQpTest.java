package org.stagewise.bench.qp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.bench.sides.Variant;
import org.stagewise.verify.Answer;
import org.stagewise.verify.Checker;

class CondensedQpTest {
    @Test
    void itsOptimumExpandsToThatOfTheStages() {
        Problem problem = cart(Bounds.of(new double[] {-9, -1.2}, new double[] {9, 1.2}));
        CondensedQp qp = new CondensedQp(problem);

        Answer answer;
        try (Solver solver = Solver.create(asOneStage(qp), Variant.DEFAULT.settings())) {
            Solution solution = solver.solve();
            answer = qp.answer(
                    solution.input(0),
                    DoubleStream.concat(
                                    Arrays.stream(solution.inputBoundMultipliers(0)),
                                    Arrays.stream(solution.constraintMultipliers(0)))
                            .toArray());
        }

        assertThat(Checker.check(problem, answer, 1e-7, 0)).matches(verdict -> verdict.holds());
        assertThat(List.of(
                        answer.stateBoundMultipliers(), answer.inputBoundMultipliers(), answer.constraintMultipliers()))
                .as("each kind of limit is active somewhere")
                .allMatch(group ->
                        Arrays.stream(group).flatMapToDouble(Arrays::stream).anyMatch(y -> Math.abs(y) > 1e-3));
    }

    @Test
    void softLimitsAreRefusedAndNotHardened() {
        Problem problem = cart(Bounds.of(-9, 9).soft(Penalty.of(1, 0)));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> new CondensedQp(problem))
                .withMessageContaining("hard limits");
    }

    private static Problem cart(Bounds stateBounds) {
        return Problem.builder(20)
                .everyStage(stage -> stage.dynamics(new double[][] {{1, 0.25}, {0, 1}}, new double[][] {{0}, {0.25}})
                        .dynamicsOffset(new double[] {0.01, 0})
                        .stateCost(new double[] {10, 1})
                        .inputCost(0.1)
                        .crossCost(new double[][] {{0.1, 0.2}})
                        .linearStateCost(new double[] {1, -1})
                        .linearInputCost(new double[] {0.3})
                        .stateBounds(stateBounds)
                        .inputBounds(-1, 1)
                        .constraints(new double[][] {{0, 0.5}}, new double[][] {{1}}, Bounds.of(-9, 0.3)))
                .initialState(4, 0)
                .build();
    }

    private static Problem asOneStage(CondensedQp qp) {
        List<Limit> limits = qp.limits();
        double[][] rows = qp.rows();
        return Problem.builder(1)
                .everyStage(stage -> stage.dynamics(new double[1][1], new double[1][qp.size()])
                        .inputCost(qp.hessian())
                        .linearInputCost(qp.slope())
                        .inputBounds(bounds(limits.subList(0, qp.size())))
                        .constraints(
                                new double[rows.length][1], rows, bounds(limits.subList(qp.size(), limits.size()))))
                .initialState(0)
                .build();
    }

    private static Bounds bounds(List<Limit> limits) {
        return Bounds.of(
                limits.stream().mapToDouble(limit -> limit.lower().value()).toArray(),
                limits.stream().mapToDouble(limit -> limit.upper().value()).toArray());
    }
}
