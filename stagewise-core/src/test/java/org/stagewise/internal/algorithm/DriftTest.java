package org.stagewise.internal.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Problem;
import org.stagewise.Programs;
import org.stagewise.internal.model.Operators;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.RestPoint;
import org.stagewise.internal.model.Scaling;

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
        Program program = Programs.of(Problem.builder(1)
                .everyStage(s -> s.dynamics(new double[][] {{1}}, new double[][] {{1, 1}})
                        .linearInputCost(new double[] {-1, -1})
                        .inputBounds(Bounds.of(new double[] {0, 0}, new double[] {Double.POSITIVE_INFINITY, 1})
                                .softUpper(Penalty.of(1, 0))))
                .initialState(0)
                .build());
        Operators operators = new Operators(program);
        RestPoint rest = new RestPoint(program, operators);
        Scaling scaling = new Scaling(program);
        Iterate iterate = new Iterate(program, operators);
        Residuals residuals = new Residuals(program, scaling, rest);
        rest.update();
        scaling.update(rest.gradient());
        iterate.refresh();
        residuals.calibrate(iterate);

        iterate.values[program.layout().variable(0, input)] = value;
        iterate.refresh();
        residuals.measure(iterate);
        return new Drift(program, operators, scaling, rest, iterate, residuals).proximalShare();
    }
}
