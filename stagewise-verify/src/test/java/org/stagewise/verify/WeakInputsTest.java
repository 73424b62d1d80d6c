package org.stagewise.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.verify.Solutions.TIGHT;
import static org.stagewise.verify.Solutions.assertOptimal;
import static org.stagewise.verify.Solutions.coldSolve;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stagewise.Problem;
import org.stagewise.Solution;

/** With tiny costs the tolerance says little, and only good units keep the inputs right. */
class WeakInputsTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-12, 1e-8})
    void aStateThatTheyHardlyReachLeavesTheOtherInputsRight(double gain) {
        Solution expected = coldSolve(narrowPassage(gain, 1), TIGHT);
        assertOptimal(narrowPassage(gain, 1), expected);

        Solution actual = coldSolve(narrowPassage(gain, 1e-9), TIGHT);

        for (int j = 1; j < 3; j++) {
            assertThat(actual.input(j)).containsExactly(expected.input(j), within(1e-6));
        }
    }

    /** Two states become one, which an offset carries into narrow bounds, and then two again. */
    private static Problem narrowPassage(double gain, double weight) {
        return Problem.builder(3)
                .stage(
                        0,
                        s -> s.dynamics(new double[][] {{1, 0.1}}, new double[][] {{gain}})
                                .dynamicsOffset(new double[] {-1.2})
                                .stateCost(30 * weight)
                                .inputCost(10 * weight)
                                .inputBounds(-1, 1))
                .stage(
                        1,
                        s -> s.dynamics(new double[][] {{1}, {0}}, new double[][] {{0.2, -0.1}, {-0.2, -0.1}})
                                .stateCost(weight)
                                .inputCost(weight)
                                .stateBounds(-0.582, -0.578))
                .stage(
                        2,
                        s -> s.dynamics(new double[][] {{1, 0.2}, {0, 1}}, new double[][] {{0.1, -0.2}, {0.2, -0.1}})
                                .stateCost(weight)
                                .inputCost(5 * weight)
                                .stateBounds(-2, 1))
                .terminal(s -> s.stateCost(10 * weight).stateBounds(-2, 2))
                .initialState(0.6, 0.2)
                .build();
    }
}
