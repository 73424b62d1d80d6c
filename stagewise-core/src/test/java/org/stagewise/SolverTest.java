package org.stagewise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.Literals.NO_ROWS;
import static org.stagewise.Literals.oneByOne;
import static org.stagewise.Literals.rows;
import static org.stagewise.Literals.vector;

import java.util.Arrays;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems around x+ = x + u with the cost (x^2 + u^2) / 2, whose answers are known in closed form. */
class SolverTest {
    private static final Offset<Double> TOLERANCE = within(1e-6);

    /** The Riccati recursion p' = 1 + p / (1 + p) from p = 1 runs through ratios of Fibonacci numbers. */
    @ParameterizedTest
    @CsvSource({"1, 1, 2", "2, 3, 5", "3, 8, 13", "9, 2584, 4181"})
    void withoutLimitsTheGainIsARatioOfFibonacciNumbers(int horizon, double numerator, double denominator) {
        double gain = -numerator / denominator;
        try (Solver solver = Solver.create(integrator(horizon).constant(10).build())) {
            Solution solution = solver.solve();

            assertFirstInput(solution, gain);
            assertThat(solution.objective()).isCloseTo(10 + (1 - gain) / 2, TOLERANCE);
            assertThat(solution.dynamicsMultipliers(0)[0]).isCloseTo(gain - 1, TOLERANCE);
            assertThat(solver.feedbackGain()[0][0]).isCloseTo(gain, TOLERANCE);
        }
    }

    /** The tightest of the rows u >= -0.2 - k / rows holds the input. No method has room for a sum over 3,000. */
    @ParameterizedTest
    @ValueSource(ints = {30, 190, 400, 3000})
    void aSmallStageMayHaveManyRows(int rows) {
        double[][] ones = new double[rows][];
        double[] lower = new double[rows];
        double[] upper = new double[rows];
        Arrays.setAll(ones, k -> vector(1));
        Arrays.setAll(lower, k -> -0.2 - (double) k / rows);
        Arrays.fill(upper, 1);
        Problem problem = integrator(3)
                .everyStage(s -> s.constraints(new double[rows][1], ones, Bounds.of(lower, upper)))
                .build();
        try (Solver solver = Solver.create(problem)) {
            assertFirstInput(solver.solve(), -0.2);
        }
    }

    @Test
    void anInterruptedWarmUpSaysSoAndLeavesTheSolverFit() {
        try (Solver solver = Solver.create(integrator(1).build())) {
            Thread.currentThread().interrupt();
            solver.warmUp();

            assertThat(Thread.interrupted()).isTrue();
            assertThat(solver.isWarm()).isFalse();
            assertFirstInput(solver.solve(), -0.5);
        }
    }

    /** Stationarity in u is u + (x0 + u) + y = 0. */
    @ParameterizedTest
    @ValueSource(doubles = {-1, 1})
    void anActiveLimitHasASignedMultiplierAndNoGain(double x0) {
        Problem problem = integrator(1)
                .everyStage(s -> s.inputBounds(-0.2, 0.2))
                .initialState(x0)
                .build();
        try (Solver solver = Solver.create(problem)) {
            Solution solution = solver.solve();

            assertFirstInput(solution, -0.2 * x0);
            assertThat(solution.inputBoundMultipliers(0)[0]).isCloseTo(-0.6 * x0, TOLERANCE);
            assertThat(solver.feedbackGain()[0][0]).isCloseTo(0, TOLERANCE);
        }
    }

    /** While x_1 = 1 + u is above 0, u + (1 + u) + l1 + l2 (1 + u) = 0. */
    @ParameterizedTest
    @CsvSource({"0.5, 0, -0.75", "0, 2, -0.75", "0.5, 3, -0.9", "5, 0, -1"})
    void aSoftLimitYieldsAtItsPrice(double l1, double l2, double input) {
        Bounds soft = Bounds.of(-1, 0).soft(Penalty.of(l1, l2));

        assertFirstInput(solve(integrator(1).terminal(t -> t.stateBounds(soft))), input);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1, 1e9})
    void theSizeOfTheCostDoesNotMatter(double weight) {
        assertFirstInput(solve(integrator(2).everyStage(s -> s.stateCost(weight).inputCost(weight))), -0.6);
    }

    @Test
    void aRowWithEqualLimitsIsAnEquality() {
        Solution solution = solve(integrator(1).everyStage(s -> s.constraints(vector(1), vector(2), Bounds.of(3, 3))));

        assertFirstInput(solution, 1);
        assertThat(solution.constraintMultipliers(0)[0]).isCloseTo(-1.5, TOLERANCE);
    }

    /** The cost is 3/4 x_0^2 - 3 x_0. */
    @Test
    void aFreeInitialStateIsOptimisedToo() {
        Solution solution = solve(Problem.builder(1)
                .everyStage(
                        s -> s.dynamics(oneByOne(1), oneByOne(1)).stateCost(1).inputCost(1))
                .stage(0, s -> s.linearStateCost(vector(-3))));

        assertFirstInput(solution, -1);
        assertThat(solution.state(0)[0]).isCloseTo(2, TOLERANCE);
    }

    @Test
    void aProblemWithoutInputsIsSimulated() {
        Solution solution = solve(integrator(3).everyStage(s -> s.dynamics(oneByOne(0.5), NO_ROWS)));

        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        assertThat(solution.state(3)[0]).isCloseTo(0.125, TOLERANCE);
    }

    @Test
    void theFirstStageNeedsNoState() {
        Problem.Builder problem = integrator(1)
                .stage(0, s -> s.dynamics(rows(vector()), oneByOne(1)).linearInputCost(vector(1)))
                .initialState();

        assertFirstInput(solve(problem), -0.5);
    }

    @Test
    void anInfeasibleStepNamesItsLimitsAndDoesNotSpoilTheNext() {
        Problem problem = integrator(1)
                .everyStage(s -> s.inputBounds(-1, 1).stateBounds(-2, 2))
                .build();
        try (Solver solver = Solver.create(problem)) {
            solver.setInitialState(4);
            Solution infeasible = solver.solve().copy();
            solver.setInitialState(1);

            assertFirstInput(solver.solve(), -0.5);
            assertThat(infeasible.status()).isEqualTo(Status.INFEASIBLE);
            assertThat(infeasible.conflicts())
                    .extracting(Conflict::stage, Conflict::kind, Conflict::side, Conflict::limit)
                    .containsExactlyInAnyOrder(
                            tuple(0, Conflict.Kind.INPUT, Conflict.Side.LOWER, -1.0),
                            tuple(1, Conflict.Kind.STATE, Conflict.Side.UPPER, 2.0));
        }
    }

    @Test
    void anUnboundedProblemGivesItsDirection() {
        Solution solution =
                solve(integrator(1).everyStage(s -> s.stateCost(0).inputCost(0).linearInputCost(vector(2))));

        assertThat(solution.status()).isEqualTo(Status.UNBOUNDED);
        assertThat(solution.input(0)[0]).isCloseTo(-1, TOLERANCE);
        assertThat(solution.objective()).isCloseTo(-2, TOLERANCE);
    }

    /** With the terminal cost Q x^2 / 2 + q x, the input is -(r + B (Q (A x0 + c) + q)) / (R + Q B^2). */
    @ParameterizedTest
    @EnumSource(Structure.class)
    void everyChangeReachesTheNextSolve(Structure structure) {
        try (Solver solver =
                Solver.create(integrator(1).build(), Settings.defaults().withStructure(structure))) {
            assertFirstInput(solver.solve(), -0.5);
            solver.setDynamics(0, vector(3), vector(2));
            assertFirstInput(solver.solve(), -6.0 / 5);
            solver.setInputCost(0, vector(4));
            assertFirstInput(solver.solve(), -6.0 / 8);
            solver.setStateCost(1, oneByOne(2));
            assertFirstInput(solver.solve(), -12.0 / 12);
            solver.setDynamicsOffset(0, vector(1));
            assertFirstInput(solver.solve(), -16.0 / 12);
            solver.setLinearStateCost(1, vector(1));
            assertFirstInput(solver.solve(), -18.0 / 12);
            solver.setLinearInputCost(0, vector(3));
            assertFirstInput(solver.solve(), -21.0 / 12);
            solver.setInputBounds(0, vector(-1), vector(1));
            assertFirstInput(solver.solve(), -1);
            solver.setStateBounds(1, vector(3), vector(9));
            assertFirstInput(solver.solve(), -0.5);
        }
    }

    @Test
    void aRefusedChangeLeavesTheSolverAtItsOptimum() {
        try (Solver solver = Solver.create(integrator(1).build())) {
            solver.solve();
            assertThatExceptionOfType(InvalidProblemException.class)
                    .isThrownBy(() -> solver.setDynamics(0, vector(3), vector(Double.NaN)));
            assertThatExceptionOfType(InvalidProblemException.class)
                    .isThrownBy(() -> solver.setCost(0, vector(2), vector(1), vector(2)))
                    .withMessageContaining("Structure.DENSE");
            Solution again = solver.solve();

            assertFirstInput(again, -0.5);
            assertThat(again.iterations()).isZero();
        }
    }

    @Test
    void aListenerThatMisusesTheSolverDoesNotSpoilIt() {
        try (Solver solver = Solver.create(integrator(1).build())) {
            solver.setListener(iteration -> solver.setInitialState(2));
            assertThatIllegalStateException().isThrownBy(solver::solve).withMessageContaining("middle of a solve");
            solver.setListener(null);

            assertFirstInput(solver.solve(), -0.5);
        }
    }

    @Test
    void theGainNeedsASolutionOfThePresentProblem() {
        try (Solver solver = Solver.create(integrator(1).build())) {
            assertThatIllegalStateException().isThrownBy(solver::feedbackGain);
            solver.solve();
            solver.setInitialState(2);
            assertThatIllegalStateException().isThrownBy(solver::feedbackGain);
        }
    }

    private static Problem.Builder integrator(int horizon) {
        return Problem.builder(horizon)
                .everyStage(
                        s -> s.dynamics(oneByOne(1), oneByOne(1)).stateCost(1).inputCost(1))
                .initialState(1);
    }

    private static Solution solve(Problem.Builder problem) {
        try (Solver solver = Solver.create(problem.build())) {
            return solver.solve();
        }
    }

    private static void assertFirstInput(Solution solution, double expected) {
        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        assertThat(solution.input(0)[0]).isCloseTo(expected, TOLERANCE);
    }
}
