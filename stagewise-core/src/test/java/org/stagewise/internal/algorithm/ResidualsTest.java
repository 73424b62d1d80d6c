package org.stagewise.internal.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Problem;

/** An iterate that has been far out must not change what later ones are measured against. */
class ResidualsTest {
    private final MeasuredIterate point = new MeasuredIterate(Problem.builder(3)
            .everyStage(s -> s.dynamics(new double[][] {{1}}, new double[][] {{1}})
                    .linearInputCost(new double[] {1})
                    .inputBounds(Bounds.of(-1, 1).soft(Penalty.of(0, 1))))
            .initialState(0)
            .build());
    private final Iterate iterate = point.iterate;
    private final Residuals residuals = point.residuals;

    @Test
    void forgetsThePenaltiesOfAnEarlierIterate() {
        point.move(0, 2, 1);
        residuals.includePenalties(iterate);
        double force = residuals.force();

        point.move(0, 1e16, 1e16);
        residuals.includePenalties(iterate);
        point.move(0, 2, 1);
        residuals.includePenalties(iterate);

        assertThat(residuals.force()).isEqualTo(force);
    }

    @Test
    void staysFarOutAfterAnExcursionThatWentFurther() {
        point.move(0, 1e20, 0);
        point.move(0, 1e8, 0);

        assertThat(residuals.forgetExcursion(iterate)).isTrue();
        assertThat(residuals.isFarOut()).isTrue();
    }
}
