package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stagewise.verify.Solutions.TIGHT;
import static org.stagewise.verify.Solutions.assertOptimal;
import static org.stagewise.verify.Solutions.coldSolve;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Status;

/** A solve that a limit stopped goes on where it was. */
class ResumptionTest {
    private static final int SLICE = 4;

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = "PLANT_.*")
    void slicesTakeTheStepsOfAnUncutSolve(Family family) {
        family.seeds().limit(10).forEach(ResumptionTest::assertSlicesAgree);
    }

    @ParameterizedTest
    @ValueSource(ints = {6119556, 33355083, 6134342})
    void slicesStayInTheOrthogonalRecursion(int seed) {
        assertSlicesAgree(seed);
    }

    private static void assertSlicesAgree(long seed) {
        Problem problem = PhysicalProblem.ofSeed(seed).problem();
        Solution uncut = coldSolve(problem, TIGHT);
        try (Solver solver = Solver.create(problem, TIGHT.withMaxIterations(SLICE))) {
            Solution slice;
            int iterations = 0;
            do {
                solver.setInitialState(problem.initialState().orElseThrow());
                slice = solver.solve();
                iterations += slice.iterations();
            } while (slice.status() == Status.ITERATION_LIMIT && iterations < uncut.iterations());
            assertThat(slice.status()).as("seed %d", seed).isEqualTo(uncut.status());
            assertThat(iterations).isLessThanOrEqualTo(uncut.iterations());
            // A conflict is reported in the slice that proves it, with no further steps for its trajectory.
            if (uncut.status() == Status.SOLVED) {
                assertThat(Answer.of(slice)).usingRecursiveComparison().isEqualTo(Answer.of(uncut));
            }
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 30);
    }

    /** Each call has half the iterations that the first needs, and the plant moves on with whatever input there is. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aLoopWithADeadlineCatchesUp(int seed) {
        PhysicalProblem loop = new PhysicalProblem(cart(new Dice(seed)), new double[1][2]);
        Problem problem = loop.problem();
        int limit = (coldSolve(problem, TIGHT).iterations() + 1) / 2;
        try (Solver solver = Solver.create(problem, TIGHT.withMaxIterations(limit))) {
            Solution solution = solver.solve();
            assertThat(solution.status()).isEqualTo(Status.ITERATION_LIMIT);
            for (int call = 1; call < 8 && solution.status() != Status.SOLVED; call++) {
                problem = loop.after(0, problem, solution);
                solver.shift();
                solver.setInitialState(problem.initialState().orElseThrow());
                solution = solver.solve();
            }
            assertOptimal(problem, solution);
        }
    }

    /** Far from its target, with a limit on its speed that is active for most of the horizon. */
    private static Problem cart(Dice dice) {
        double speed = dice.real(0.5, 1);
        Bounds limit = Bounds.of(new double[] {-100, -speed}, new double[] {100, speed});
        Penalty penalty = Penalty.of(dice.powerOfTen(3, 5), 10);
        double effort = dice.powerOfTen(-2, 0);
        return Problem.builder(dice.integer(20, 40))
                .everyStage(s -> s.dynamics(new double[][] {{1, 0.1}, {0, 1}}, new double[][] {{0.005}, {0.1}})
                        .stateCost(new double[] {10, 1})
                        .inputCost(effort)
                        .inputBounds(Bounds.of(-1, 1))
                        .stateBounds(limit.soft(penalty)))
                .initialState(dice.real(3, 8), 0)
                .build();
    }
}
