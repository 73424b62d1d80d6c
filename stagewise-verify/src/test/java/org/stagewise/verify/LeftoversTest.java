package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.stagewise.verify.Solutions.TIGHT;
import static org.stagewise.verify.Solutions.assertOptimal;
import static org.stagewise.verify.Solutions.assertSameBits;
import static org.stagewise.verify.Solutions.coldSolve;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Problem;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Status;
import org.stagewise.Structure;

/** A solver's parts share memory, so nothing that one solve leaves there may reach a later one. */
class LeftoversTest {
    private static final int HORIZON = 20;

    /** These sizes go in lanes, unrolled, on tight blocks, and on padded ones. */
    @ParameterizedTest
    @CsvSource({"3, 1", "7, 2", "10, 5", "17, 9"})
    void aSolveThatOverflowedLeavesNoTrace(int states, int inputs) {
        Problem problem = dense(states, inputs);
        Solution fresh = coldSolve(problem, TIGHT);
        assertOptimal(problem, fresh);
        try (Solver solver = Solver.create(problem, TIGHT)) {
            for (double huge : new double[] {1e150, 1e300, 1.7e308}) {
                solver.setInitialState(Dice.vector(states, () -> huge));
                solver.setDynamicsOffset(3, Dice.vector(states, () -> -huge));
                solver.solve();
                solver.setInitialState(problem.initialState().orElseThrow());
                solver.setDynamicsOffset(3, new double[states]);
                solver.reset();
                assertSameBits(solver.solve(), fresh);
            }
        }
    }

    @Test
    void aSolveThatThrowsEndsTheLastAnswer() {
        Masses masses = new Masses(3, HORIZON, Structure.DENSE);
        try (Solver solver = Solver.create(masses.problem().withInitialState(masses.hopelessStart()), TIGHT)) {
            Solution solution = solver.solve();
            assertThat(solution.conflicts()).isNotEmpty();
            solver.setListener(iteration -> solver.reset());
            assertThatIllegalStateException().isThrownBy(solver::solve);
            assertThat(solution.status()).isEqualTo(Status.CANCELLED);
            assertThat(solution.conflicts()).isEmpty();
        }
    }

    private static Problem dense(int states, int inputs) {
        Dice dice = new Dice(states);
        double[][] a = Matrices.of(states, states, (i, k) -> (i == k ? 0.9 : 0) + dice.real(-0.3, 0.3) / states);
        double[][] b = Matrices.of(states, inputs, (i, k) -> dice.real(-1, 1));
        double[] pull = Dice.vector(states, () -> dice.real(-30, 30));
        return Problem.builder(HORIZON)
                .everyStage(s -> s.dynamics(a, b)
                        .stateCost(10)
                        .linearStateCost(pull)
                        .inputCost(0.1)
                        .inputBounds(-1, 1)
                        .stateBounds(Bounds.of(-0.5, 0.5).soft(Penalty.of(100, 1))))
                .initialState(Dice.vector(states, () -> dice.real(-1, 1)))
                .build();
    }
}
