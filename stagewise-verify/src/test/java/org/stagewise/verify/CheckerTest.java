package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.stagewise.Status.INFEASIBLE;
import static org.stagewise.Status.SOLVED;
import static org.stagewise.Status.TIME_LIMIT;
import static org.stagewise.Status.UNBOUNDED;

import org.junit.jupiter.api.Test;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Problem;
import org.stagewise.Status;

/** Problems with one step, x1 = x0 + u from x0 = 4, whose answers can be worked out on paper. */
class CheckerTest {
    private static final double[][] ONE = {{1}};
    private static final double INF = Double.POSITIVE_INFINITY;

    /** With the cost (u^2 + x1^2) / 2, the optimum without limits is u = -2. */
    private static Problem step(Bounds input, Bounds end) {
        return Problem.builder(1)
                .everyStage(s -> s.dynamics(ONE, ONE).inputCost(1).inputBounds(input))
                .terminal(t -> t.stateCost(1).stateBounds(end))
                .initialState(4)
                .build();
    }

    /** The cost is -2u. */
    private static Problem profit(Bounds input, double inputCost) {
        return Problem.builder(1)
                .everyStage(s -> s.dynamics(ONE, ONE)
                        .inputCost(inputCost)
                        .linearInputCost(new double[] {-2})
                        .inputBounds(input))
                .initialState(4)
                .build();
    }

    private static Answer answer(
            Status status, double objective, double[] z, double lambda, double ofInput, double ofEnd) {
        return new Answer(
                status,
                objective,
                new double[][] {{z[0]}, {z[2]}},
                new double[][] {{z[1]}},
                new double[][] {{lambda}, {lambda}},
                new double[][] {{0}, {ofEnd}},
                new double[][] {{ofInput}},
                new double[2][0]);
    }

    /** Feasible and stationary for {@link #step}, whatever u is: only the input's limits can refute it. */
    private static Answer stationaryAt(double u, double penalty) {
        double end = 4 + u;
        return answer(SOLVED, (u * u + end * end) / 2 + penalty, new double[] {4, u, end}, -end, -u - end, 0);
    }

    private static Answer certificate(double lambda, double ofInput, double ofEnd) {
        return answer(INFEASIBLE, 0, new double[3], lambda, ofInput, ofEnd);
    }

    private static Answer direction(double... z) {
        return answer(UNBOUNDED, 0, z, 0, 0, 0);
    }

    private static boolean holds(Problem problem, Answer answer) {
        return Checker.check(problem, answer, 1e-8, 0).holds();
    }

    @Test
    void acceptsOnlyTheOptimumUnderHardLimits() {
        Problem problem = step(Bounds.of(-1, 3), Bounds.none());
        assertThat(holds(problem, stationaryAt(-1, 0))).isTrue();
        assertThat(holds(problem, stationaryAt(-2, 0))).as("outside").isFalse();
        assertThat(holds(problem, stationaryAt(-1 - 1e-7, 0)))
                .as("just outside")
                .isFalse();
        assertThat(holds(problem, stationaryAt(0, 0))).as("multiplier inside").isFalse();
        assertThat(holds(problem, stationaryAt(3, 0))).as("multiplier's sign").isFalse();
    }

    @Test
    void pricesSoftLimits() {
        Problem linear = step(Bounds.of(-1, 1).soft(Penalty.of(1, 0)), Bounds.none());
        assertThat(holds(linear, stationaryAt(-1.5, 0.5))).isTrue();
        assertThat(holds(linear, stationaryAt(-1.5, 0))).as("penalty left out").isFalse();
        assertThat(holds(linear, stationaryAt(-1, 0))).as("taken as hard").isFalse();

        Problem quadratic = step(Bounds.of(-1, 1).soft(Penalty.of(0, 2)), Bounds.none());
        assertThat(holds(quadratic, stationaryAt(-1.5, 0.25))).isTrue();

        Problem otherSide = step(Bounds.of(-1, 1).softUpper(Penalty.of(1, 0)), Bounds.none());
        assertThat(holds(otherSide, stationaryAt(-1.5, 0))).isFalse();
    }

    @Test
    void rejectsEachBrokenCondition() {
        Problem problem = step(Bounds.none(), Bounds.none());
        double[] optimum = {4, -2, 2};
        assertThat(holds(problem, answer(SOLVED, 4, optimum, -2, 0, 0))).isTrue();
        assertThat(holds(problem, answer(SOLVED, 4, optimum, -2 + 1e-7, 0, 0))).isFalse();
        assertThat(holds(problem, answer(SOLVED, 4.001, optimum, -2, 0, 0))).isFalse();
        assertThat(holds(problem, answer(SOLVED, Double.NaN, optimum, -2, 0, 0)))
                .isFalse();
        assertThat(holds(problem, answer(SOLVED, 4, optimum, INF, 0, 0))).isFalse();
        assertThat(holds(problem, answer(TIME_LIMIT, 4, optimum, -2, 0, 0))).isFalse();
        assertThat(holds(problem, answer(SOLVED, 1, new double[] {4, -1, 1}, -1, 0, 0)))
                .isFalse();
        assertThat(holds(problem.withInitialState(5), answer(SOLVED, 4, optimum, -2, 0, 0)))
                .isFalse();
    }

    /** The input's limit has terms of size 1, though the state is 4. */
    @Test
    void widensTheToleranceByThePartOfEachRowsOwnTerms() {
        Problem problem = step(Bounds.of(-1, 1), Bounds.none());
        assertThat(Checker.check(problem, stationaryAt(-1 - 0.9e-7, 0), 0, 1e-7).holds())
                .isTrue();
        assertThat(Checker.check(problem, stationaryAt(-1 - 1.1e-7, 0), 0, 1e-7).holds())
                .isFalse();
    }

    @Test
    void acceptsACertificateOnlyIfHardLimitsConflict() {
        Bounds input = Bounds.of(-1, 1);
        Bounds outOfReach = Bounds.of(-INF, 2);
        Answer proof = certificate(-1, -1, 1);
        assertThat(holds(step(input, outOfReach), proof)).isTrue();
        assertThat(holds(step(input, Bounds.of(-INF, 3)), proof)).isFalse();
        assertThat(holds(step(input, outOfReach.soft(Penalty.of(1e6, 0))), proof))
                .isFalse();
        assertThat(holds(step(input, outOfReach), certificate(-1, -0.9, 1))).isFalse();
        assertThat(holds(step(input, outOfReach), certificate(0, 0, 0))).isFalse();
    }

    @Test
    void weighsACertificatesRemainderByHowLargeTheVariableCanBe() {
        Answer inexact = certificate(-1, -1, 1 + 1e-6);
        assertThat(holds(step(Bounds.of(-1, 1), Bounds.of(-5, 2.999)), inexact)).isTrue();
        assertThat(holds(step(Bounds.of(-1, 1), Bounds.of(-INF, 2.999)), inexact))
                .isFalse();
    }

    @Test
    void holdsACertificateToAllOfAVariablesRealBounds() {
        Answer inexact = certificate(-1, -1, 1 + 1e-6);
        assertThat(holds(step(Bounds.of(-1, 1), Bounds.of(-1e5, 2)), inexact)).isTrue();
        assertThat(holds(step(Bounds.of(-1, 1), Bounds.of(-1e7, 2)), inexact)).isFalse();
        assertThat(holds(step(Bounds.of(-1, 1), Bounds.of(-1e9, 2)), inexact))
                .as("a bound that stands for none")
                .isTrue();
    }

    @Test
    void acceptsADirectionOnlyIfNothingStopsTheFall() {
        Answer ray = direction(0, 1, 1);
        Bounds limited = Bounds.of(0, 1e9);
        assertThat(holds(profit(Bounds.of(0, INF), 0), ray)).isTrue();
        assertThat(holds(profit(limited.soft(Penalty.of(1, 0)), 0), ray)).isTrue();
        assertThat(holds(profit(limited.soft(Penalty.of(3, 0)), 0), ray)).isFalse();
        assertThat(holds(profit(limited.soft(Penalty.of(0, 1e-9)), 0), ray)).isFalse();
        assertThat(holds(profit(limited, 0), ray)).isFalse();
        assertThat(holds(profit(Bounds.none(), 1e-3), ray)).isFalse();
        assertThat(holds(profit(Bounds.none(), 0), direction(0, 1, 0))).isFalse();
        assertThat(holds(profit(Bounds.none(), 0), direction(0, -1, -1))).isFalse();
        assertThat(holds(profit(Bounds.none(), 0), direction(0, 0, 0))).isFalse();
    }

    @Test
    void refusesAnAnswerOfTheWrongShape() {
        Problem problem = step(Bounds.none(), Bounds.none());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Checker.objective(problem, new double[2][1], new double[1][2]))
                .withMessage("inputs[0]: expected 1 entries, found 2");
    }
}
