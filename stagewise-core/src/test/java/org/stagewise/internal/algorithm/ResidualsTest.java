package org.stagewise.internal.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Problem;
import org.stagewise.Programs;
import org.stagewise.internal.model.Operators;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.RestPoint;
import org.stagewise.internal.model.Scaling;

/** An iterate that has been far out must not change what later ones are measured against. */
class ResidualsTest {
    private final Program program = Programs.of(Problem.builder(3)
            .everyStage(s -> s.dynamics(new double[][] {{1}}, new double[][] {{1}})
                    .linearInputCost(new double[] {1})
                    .inputBounds(Bounds.of(-1, 1).soft(Penalty.of(0, 1))))
            .initialState(0)
            .build());
    private final int input = program.layout().variable(0, 0);
    private final Operators operators = new Operators(program);
    private final Iterate iterate = new Iterate(program, operators);
    private Residuals residuals;

    @BeforeEach
    void startAtRest() {
        RestPoint rest = new RestPoint(program, operators);
        Scaling scaling = new Scaling(program);
        rest.update();
        scaling.update(rest.gradient());
        residuals = new Residuals(program, scaling, rest);
        iterate.refresh();
        residuals.calibrate(iterate);
    }

    @Test
    void forgetsThePenaltiesOfAnEarlierIterate() {
        moveTo(2, 1);
        residuals.includePenalties(iterate);
        double force = residuals.force();

        moveTo(1e16, 1e16);
        residuals.includePenalties(iterate);
        moveTo(2, 1);
        residuals.includePenalties(iterate);

        assertThat(residuals.force()).isEqualTo(force);
    }

    @Test
    void staysFarOutAfterAnExcursionThatWentFurther() {
        moveTo(1e20, 0);
        moveTo(1e8, 0);

        assertThat(residuals.forgetExcursion(iterate)).isTrue();
        assertThat(residuals.isFarOut()).isTrue();
    }

    private void moveTo(double value, double multiplier) {
        iterate.values[input] = value;
        iterate.y[input] = multiplier;
        iterate.refresh();
        residuals.measure(iterate);
    }
}
