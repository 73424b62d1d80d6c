package org.stagewise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems with one state whose answers are plain to see, and which tempt a solver to a wrong claim. */
class ExtremeProblemsTest {
    private static final Settings SCALAR = Settings.defaults().withSimd(false);
    private static final double[] NONE = {};
    private static final double[] ONE = {1};

    @Test
    void aLoopThatConvergesStaysSolved() {
        try (Solver solver = Solver.create(
                plant(1, 5, s -> s.stateCost(1).inputCost(1)).initialState(1).build(), SCALAR)) {
            double x = 1;
            for (int step = 0; step < 1500; step++) {
                solver.setInitialState(x);
                Solution solution = solver.solve();
                assertThat(solution.status()).isEqualTo(Status.SOLVED);
                x += solution.input(0)[0];
                solver.shift();
            }
            assertThat(x).isCloseTo(0, within(1e-90));
        }
    }

    @Test
    void anOptimumAtZeroTakesNoStep() {
        try (Solver solver = Solver.create(
                plant(1, 5, s -> s.stateCost(1).inputCost(1)).initialState(1).build(), SCALAR)) {
            solver.solve();
            solver.setInitialState(0);
            assertThat(solver.solve().iterations()).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e-12, 1e9})
    void unitsFollowAChangedLinearCost(double size) {
        Problem problem = plant(1, 1, s -> s.linearInputCost(ONE).inputBounds(-1, 1))
                .initialState(0)
                .build();
        try (Solver solver = Solver.create(problem, SCALAR)) {
            assertInput(solver.solve(), -1);
            solver.setLinearInputCost(0, new double[] {-size});
            assertInput(solver.solve(), 1);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-9, 1e-15, 1e9})
    void aCostOfPenaltiesAloneMayHaveAnySize(double weight) {
        Bounds squared = Bounds.of(0, 0).soft(Penalty.of(0, weight));
        Bounds absolute = Bounds.of(0, 0).soft(Penalty.of(weight, 0));
        assertInput(
                solve(plant(1, 30, s -> s.stateBounds(squared).inputBounds(squared))
                        .initialState(1)),
                (1 - Math.sqrt(5)) / 2);
        assertInput(
                solve(plant(1, 30, s -> s.stateBounds(absolute).inputBounds(-0.3, 0.3))
                        .initialState(1)),
                -0.3);
    }

    @Test
    void aHugeTerminalWeightDoesNotHideTheOtherStages() {
        Problem.Builder problem =
                plant(1, 20, s -> s.stateCost(1e-6).inputCost(1e-6).inputBounds(-0.5, 0.5));
        assertInput(solve(problem.terminal(t -> t.stateCost(1e6)).initialState(1)), -0.5);
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 30, 40, 80})
    void aRunawayPlantWithItsInputLimitedByARowIsNeverInfeasible(int horizon) {
        Solution solution =
                solve(plant(2, horizon, s -> s.stateCost(1).inputCost(1).constraints(NONE, ONE, Bounds.of(-1, 1)))
                        .initialState(2));
        assertThat(solution.status()).isNotIn(Status.INFEASIBLE, Status.UNBOUNDED);
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 30, 45})
    void aResponseThatDecaysBeforeItMeetsABoundIsNoRay(int horizon) {
        Solution solution = solve(Problem.builder(horizon)
                .everyStage(s -> s.dynamics(1, new double[] {0.5}, NONE))
                .stage(0, s -> s.dynamics(1, new double[] {0.5}, ONE).linearInputCost(new double[] {-1}))
                .terminal(t -> t.stateBounds(-1, 1))
                .initialState(0));
        assertThat(solution.status()).isNotIn(Status.INFEASIBLE, Status.UNBOUNDED);
    }

    @ParameterizedTest
    @ValueSource(doubles = {7e-18, 1e-12, 1e-8})
    void aRowThatNoInputReachesMayBeMissedWithinTheTolerance(double miss) {
        for (double onState : new double[] {0, 1}) {
            Bounds justBelow = Bounds.of(Double.NEGATIVE_INFINITY, onState - miss);
            Problem.Builder problem = plant(1, 30, s -> s.stateCost(1).inputCost(1))
                    .stage(0, s -> s.constraints(new double[] {onState}, NONE, justBelow));
            assertInput(solve(problem.initialState(1)), (1 - Math.sqrt(5)) / 2);
        }
    }

    @Test
    void anOptimumIsNotTakenFromFarAlongAFlatFace() {
        Bounds free = Bounds.of(0, Double.POSITIVE_INFINITY).soft(Penalty.of(5, 0));
        Solution solution = solve(plant(1, 3, s -> s.stateBounds(free)).initialState(-1));
        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        assertThat(solution.input(0)[0]).isBetween(1 - 1e-6, 1e5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e12, 1e13, 1e14, 1e15, 1e20, 1e29, 1e30, 1e100, 1e308})
    void aWildGuessDoesNotLoosenTheTolerance(double guess) {
        try (Solver solver = Solver.create(
                plant(1, 1, s -> s.stateCost(1e-9).inputCost(1e-9))
                        .initialState(1)
                        .build(),
                SCALAR)) {
            solver.setGuess(new double[][] {{guess}, {guess}}, new double[][] {{-guess}});
            assertInput(solver.solve(), -0.5);
        }
    }

    @Test
    void theObjectiveIsFiniteWhateverTheConstant() {
        Solution solution = solve(plant(1, 1, s -> s.stateCost(1).inputCost(1))
                .initialState(1e160)
                .constant(1.7e308));
        assertThat(solution.objective()).isFinite();
    }

    @Test
    void aProblemWithARayButNoFeasiblePointIsInfeasible() {
        Problem.Builder problem = plant(1, 3, s -> s.linearInputCost(ONE))
                .stage(1, s -> s.constraints(new double[] {0}, NONE, Bounds.of(1, 2)));
        assertThat(solve(problem.initialState(0)).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void anInfeasibleStepStillBrakes() {
        Problem.Builder problem = plant(
                1, 10, s -> s.stateCost(1e-3).inputCost(1).inputBounds(-1, 1).stateBounds(-2, 2));
        Solution solution = solve(problem.initialState(5));
        assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(solution.input(0)[0]).isCloseTo(-1, within(1e-3));
    }

    /** x+ = a x + u. */
    private static Problem.Builder plant(double a, int horizon, Consumer<StageBuilder> fields) {
        return Problem.builder(horizon)
                .everyStage(s -> s.dynamics(1, new double[] {a}, ONE))
                .everyStage(fields);
    }

    private static Solution solve(Problem.Builder problem) {
        try (Solver solver = Solver.create(problem.build(), SCALAR)) {
            return solver.solve();
        }
    }

    private static void assertInput(Solution solution, double expected) {
        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        assertThat(solution.input(0)[0]).isCloseTo(expected, within(1e-6));
    }
}
