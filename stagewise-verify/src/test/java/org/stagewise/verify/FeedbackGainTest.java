package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.verify.Solutions.TIGHT;
import static org.stagewise.verify.Solutions.coldSolve;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Problem;
import org.stagewise.Settings;
import org.stagewise.Solution;
import org.stagewise.Solver;
import org.stagewise.Status;

@ParameterizedClass
@MethodSource("org.stagewise.verify.Masses#ofBothStructures")
class FeedbackGainTest {
    private static final Settings EXACT = TIGHT.withAbsoluteTolerance(1e-10);
    private static final double NUDGE = 1e-5;

    /** The first input is at a limit, and the second is not. */
    private static final double[] PARTLY_SATURATED = {0.6, 0.02, -0.03, 0, 0.01, 0};

    private final Masses masses;

    FeedbackGainTest(Masses masses) {
        this.masses = masses;
    }

    @Test
    void matchesFiniteDifferencesAtTheOrigin() {
        assertThat(Vectors.norm(checkedGain(masses.problem(), new double[masses.states()])[0]))
                .isGreaterThan(1);
    }

    @Test
    void holdsAnInputAtItsLimit() {
        double[][] gain = checkedGain(masses.problem(), PARTLY_SATURATED);
        assertThat(Vectors.norm(gain[0])).isLessThan(1e-6);
        assertThat(Vectors.norm(gain[1])).isGreaterThan(1);
    }

    @Test
    void respectsALimitOnALaterState() {
        Problem strong = masses.builder().everyStage(s -> s.inputBounds(-9, 9)).build();
        double[] start = masses.start(0);
        assertThat(Vectors.norm(coldSolve(strong, TIGHT).stateBoundMultipliers(2)))
                .isPositive();
        checkedGain(strong, start);
    }

    @Test
    void respectsSoftLimits() {
        Bounds soft = Bounds.of(-Masses.MAX_FORCE, Masses.MAX_FORCE).soft(Penalty.of(0.5, 3));
        checkedGain(masses.builder().everyStage(s -> s.inputBounds(soft)).build(), PARTLY_SATURATED);
    }

    @Test
    void keepsEverySaturatedInputAtItsLimit() {
        int saturated = 0;
        try (Solver solver = Solver.create(masses.problem(), TIGHT.withAbsoluteTolerance(1e-6))) {
            for (int seed = 0; seed < 150; seed++) {
                solver.setInitialState(masses.start(seed));
                Solution solution = solver.solve();
                for (int i = 0; solution.status() == Status.SOLVED && i < solution.input(0).length; i++) {
                    if (Math.abs(solution.inputBoundMultipliers(0)[i]) > 1e-4) {
                        saturated++;
                        assertThat(solver.feedbackGain()[i]).containsOnly(0);
                    }
                }
            }
        }
        assertThat(saturated).isPositive();
    }

    @Test
    void needsASolutionOfTheProblemAsItIs() {
        try (Solver solver = Solver.create(masses.problem(), TIGHT)) {
            assertThatIllegalStateException().isThrownBy(solver::feedbackGain);
            solver.solve();
            solver.setInitialState(masses.hopelessStart());
            assertThatIllegalStateException().isThrownBy(solver::feedbackGain);
            solver.solve();
            assertThatIllegalStateException().isThrownBy(solver::feedbackGain);
        }
    }

    private double[][] checkedGain(Problem problem, double[] start) {
        try (Solver solver = Solver.create(problem.withInitialState(start), TIGHT)) {
            solver.solve();
            double[][] gain = solver.feedbackGain();
            for (int k = 0; k < start.length; k++) {
                double[] change =
                        Vectors.difference(firstInput(problem, start, k, NUDGE), firstInput(problem, start, k, -NUDGE));
                for (int i = 0; i < change.length; i++) {
                    assertThat(gain[i][k]).isCloseTo(change[i] / (2 * NUDGE), within(1e-4));
                }
            }
            assertThat(solver.solve().iterations())
                    .as("steps after asking for the gain")
                    .isZero();
            return gain;
        }
    }

    private static double[] firstInput(Problem problem, double[] start, int nudged, double by) {
        double[] state = start.clone();
        state[nudged] += by;
        Solution solution = coldSolve(problem.withInitialState(state), EXACT);
        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        return solution.input(0);
    }
}
