package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stagewise.verify.Solutions.TIGHT;
import static org.stagewise.verify.Solutions.assertOptimal;
import static org.stagewise.verify.Solutions.assertSameBits;
import static org.stagewise.verify.Solutions.coldSolve;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Problem;
import org.stagewise.Settings;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Status;
import org.stagewise.Structure;

/** Cold solves of plants whose inputs stay saturated for many stages. */
class SaturationTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("trials", 40));
    }

    /** Whole steps alone, and the interior steps after them, took 21 in the mean. */
    @ParameterizedTest
    @EnumSource(names = {"DIAGONAL", "DENSE"})
    void takeFewFactorizations(Structure structure) {
        assertThat(meanFactorizations(SaturationTest::oscillators, TIGHT.withStructure(structure)))
                .isLessThanOrEqualTo(6);
    }

    /** Without a guess, these took 8.8, 11 and 13.0. */
    @ParameterizedTest
    @CsvSource({"4, 8.5", "9, 8", "24, 7"})
    void takeFewFactorizationsInLanesAndUnrolledToo(int states, double most) {
        assertThat(meanFactorizations(dice -> lags(dice, states), TIGHT)).isLessThanOrEqualTo(most);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void areRightWhateverTheWeightsAndBounds(int seed) {
        Dice dice = new Dice(seed);
        Problem large = awkward(dice, dice.integer(16, 24), dice.integer(4, 12));
        Settings settings = TIGHT.withThreads(dice.integer(1, 2));
        int states = dice.integer(2, 15);
        Problem small = awkward(dice, states, dice.integer(1, 1 + states / 2));
        for (Problem problem : List.of(large, small)) {
            Solution solution = coldSolve(problem, settings);
            assertOptimal(problem, solution);
            assertThat(solution.iterations()).isLessThanOrEqualTo(45);
        }
    }

    @Test
    void goOnAfterAnyIterationAsIfUncut() {
        Problem problem = oscillators(new Dice(1));
        Solution uncut = coldSolve(problem, TIGHT);
        try (Solver solver = Solver.create(problem, TIGHT.withMaxIterations(1))) {
            for (int slice = 1; slice < uncut.iterations(); slice++) {
                assertThat(solver.solve().status()).isEqualTo(Status.ITERATION_LIMIT);
            }
            assertThat(Solutions.inputs(solver.solve())).isEqualTo(Solutions.inputs(uncut));
        }
    }

    @Test
    void repeatTheirBitsWithoutGarbage() {
        Problem problem = oscillators(new Dice(2));
        Settings settings = TIGHT.withSimd(false);
        try (Solver solver = Solver.create(problem, settings)) {
            assertThat(Allocations.onceWarm(20, () -> {
                        solver.reset();
                        solver.solve();
                    }))
                    .isZero();
            solver.reset();
            assertSameBits(solver.solve(), coldSolve(problem, settings));
        }
    }

    private static double meanFactorizations(Function<Dice, Problem> plant, Settings settings) {
        return IntStream.range(0, 10)
                .map(seed -> {
                    Problem problem = plant.apply(new Dice(seed));
                    Solution solution = coldSolve(problem, settings);
                    assertOptimal(problem, solution);
                    return solution.factorizations();
                })
                .average()
                .orElseThrow();
    }

    private static Problem oscillators(Dice dice) {
        int states = dice.integer(20, 32);
        double[][] a = rotation(dice, states, 1);
        double[][] b = Matrices.of(states, states / 3, (i, k) -> dice.real(-0.3, 0.3));
        return Problem.builder(dice.integer(20, 40))
                .everyStage(s -> s.dynamics(a, b).stateCost(1).inputCost(0.05).inputBounds(-0.2, 0.2))
                .initialState(dice.vector(states, 3))
                .build();
    }

    /** A sparse chain of slow lags, with an input on every third. */
    private static Problem lags(Dice dice, int states) {
        double[][] a = Matrices.of(states, states, (i, k) -> i == k ? 0.97 : i == k + 1 ? dice.real(0.02, 0.08) : 0);
        double[][] b = Matrices.of(states, (states + 2) / 3, (i, k) -> i == 3 * k ? 0.2 : 0);
        return Problem.builder(30)
                .everyStage(s -> s.dynamics(a, b).stateCost(1).inputCost(0.05).inputBounds(-0.5, 0.5))
                .initialState(dice.vector(states, 4))
                .build();
    }

    /** Its inputs may be free of cost, fixed, one-sided or soft, and its plant unstable, varying or softly limited. */
    private static Problem awkward(Dice dice, int states, int inputs) {
        int horizon = dice.integer(2, 30);
        double growth = dice.real(0.9, 1.08);
        double[][] b = Matrices.of(states, inputs, (i, k) -> dice.real(-0.3, 0.3));
        double[] q = Dice.vector(states, () -> dice.chance(0.2) ? 0 : dice.powerOfTen(-1, 2));
        double[] r = Dice.vector(inputs, () -> dice.chance(0.1) ? 0 : dice.powerOfTen(-3, 0));
        double[] lower = Dice.vector(inputs, () -> dice.chance(0.1) ? -NONE : dice.chance(0.2) ? 0 : -0.2);
        double[] upper = Dice.vector(inputs, () -> dice.chance(0.1) ? NONE : dice.chance(0.1) ? 0 : 0.2);
        Bounds onInputs = dice.chance(0.1) ? Bounds.of(lower, upper).soft(Penalty.of(5, 1)) : Bounds.of(lower, upper);
        double limit = dice.chance(0.3) ? 4 : NONE;
        double[][] a = rotation(dice, states, growth);
        Problem.Builder builder = Problem.builder(horizon)
                .everyStage(s -> s.dynamics(a, b)
                        .stateCost(q)
                        .inputCost(r)
                        .inputBounds(onInputs)
                        .stateBounds(Bounds.of(-limit, limit).soft(Penalty.of(100, 10))));
        for (int j = dice.chance(0.3) ? 0 : horizon; j < horizon; j++) {
            builder.stage(j, s -> s.dynamics(rotation(dice, states, growth), b));
        }
        return builder.initialState(dice.vector(states, 2)).build();
    }

    /** A dense step of slow, hardly damped oscillations. */
    private static double[][] rotation(Dice dice, int size, double growth) {
        double[][] rates = Matrices.of(size, size, (i, k) -> dice.real(-0.04, 0.04));
        return Matrices.of(size, size, (i, k) -> growth * (i == k ? 0.99 : rates[i][k] - rates[k][i]));
    }
}
