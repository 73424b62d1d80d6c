package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.verify.Solutions.TIGHT;
import static org.stagewise.verify.Solutions.assertOptimal;
import static org.stagewise.verify.Solutions.assertProved;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stagewise.Bounds;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Status;

/** The trajectory of an infeasible problem misses the limits by little, so a controller can apply its input. */
class LeastViolationTest {
    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aCartThatIsTooFastBrakesThoughItsCostPullsItOn(int seed) {
        Dice dice = new Dice(seed);
        double step = dice.real(0.02, 0.2);
        double[] slope = {-dice.powerOfTen(0, 2), 0};
        double effort = dice.powerOfTen(-2, 0);
        Problem problem = Problem.builder(dice.integer(10, 40))
                .everyStage(s -> s.dynamics(
                                new double[][] {{1, step}, {0, 1}}, new double[][] {{step * step / 2}, {step}})
                        .stateCost(new double[] {10, 1})
                        .linearStateCost(slope)
                        .inputCost(effort)
                        .inputBounds(Bounds.of(-1, 1))
                        .stateBounds(Bounds.of(new double[] {-100, -2}, new double[] {100, 2})))
                .initialState(0, dice.real(2.5, 4))
                .build();
        try (Solver solver = Solver.create(problem, TIGHT)) {
            Solution solution = solver.solve();
            assertProved(problem, solution, Status.INFEASIBLE);
            assertThat(solution.input(0)[0]).isCloseTo(-1, within(1e-3));

            solver.setInitialState(0, 2);
            assertOptimal(problem.withInitialState(0, 2), solver.solve());
        }
    }
}
