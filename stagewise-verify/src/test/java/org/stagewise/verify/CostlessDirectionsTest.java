package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stagewise.verify.Solutions.TIGHT;
import static org.stagewise.verify.Solutions.assertOptimal;
import static org.stagewise.verify.Solutions.coldSolve;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stagewise.Solution;

/** Problems whose optima reach to infinity, along a direction that has no cost. */
class CostlessDirectionsTest {
    /** Beyond this many times the planted optimum, round-off takes over half of a quadratic objective's digits. */
    private static final double FAR = 2e4;

    @ParameterizedTest
    @ValueSource(ints = {66068028, 66040590, 66187266, 66113350})
    void keepsTheBarrierFromPushingTheInputsFarOut(int seed) {
        assertNotFarOut(seed);
    }

    @Test
    void keepsTheFinishingStepsFromSlidingFarOut() {
        assertNotFarOut(71027500);
    }

    @Test
    void keepsTheDigitsOfTheObjective() {
        KnownProblem known = KnownProblem.ofSeed(59090779);
        Solution solution = coldSolve(known.problem(), TIGHT);
        assertOptimal(known.problem(), solution);
        assertThat(solution.objective()).isCloseTo(known.witness().objective(), withinPercentage(1e-4));
    }

    private static void assertNotFarOut(int seed) {
        KnownProblem known = KnownProblem.ofSeed(seed);
        Solution solution = coldSolve(known.problem(), TIGHT);
        assertOptimal(known.problem(), solution);
        assertThat(size(Answer.of(solution))).isLessThan(FAR * size(known.witness()));
    }

    private static double size(Answer answer) {
        return Math.max(
                Vectors.norm(Vectors.joined(List.of(answer.states()))),
                Vectors.norm(Vectors.joined(List.of(answer.inputs()))));
    }
}
