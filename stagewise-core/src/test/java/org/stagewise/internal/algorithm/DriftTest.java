package org.stagewise.internal.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Problem;

/** Two inputs earn a price, but a penalty takes that of the second away again. */
class DriftTest {
    private static final int EARNING = 0;
    private static final int COSTLESS = 1;

    @Test
    void resistsADistanceThatEarnsNothing() {
        assertThat(shareAt(COSTLESS, 1e8)).isGreaterThan(1000 * shareAt(COSTLESS, 0));
    }

    @Test
    void yieldsToAFallingCost() {
        assertThat(shareAt(EARNING, 1e8)).isLessThan(10 * shareAt(EARNING, 0));
    }

    private static double shareAt(int input, double value) {
        MeasuredIterate point = new MeasuredIterate(Problem.builder(1)
                .everyStage(s -> s.dynamics(new double[][] {{1}}, new double[][] {{1, 1}})
                        .linearInputCost(new double[] {-1, -1})
                        .inputBounds(Bounds.of(new double[] {0, 0}, new double[] {Double.POSITIVE_INFINITY, 1})
                                .softUpper(Penalty.of(1, 0))))
                .initialState(0)
                .build());
        point.move(input, value, 0);
        return point.drift.proximalShare();
    }
}
