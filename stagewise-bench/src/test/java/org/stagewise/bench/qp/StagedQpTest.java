package org.stagewise.bench.qp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Problem;

class StagedQpTest {
    private static final double[][] ONE = {{1}};

    @Test
    void theInitialStateMovesIntoTheVectors() {
        Problem problem = Problem.builder(2)
                .everyStage(stage -> stage.dynamics(new double[][] {{2}}, new double[][] {{3}})
                        .dynamicsOffset(new double[] {4})
                        .stateCost(5)
                        .inputCost(6)
                        .crossCost(ONE)
                        .linearInputCost(new double[] {8})
                        .constraints(ONE, new double[][] {{9}}, Bounds.of(Double.NEGATIVE_INFINITY, 11)))
                .initialState(10)
                .build();

        Block first = new StagedQp(problem).blocks().get(0);

        assertThat(first.states().size()).isZero();
        assertThat(first.offset()).containsExactly(24);
        assertThat(first.inputSlope()).containsExactly(18);
        assertThat(first.rows().get(0).upper().value()).isEqualTo(1);
    }

    @Test
    void columnMajorTransposesAndTrims() {
        assertThat(Dense.columnMajor(new double[][] {{1, 2, 3}, {4, 1e-20, 6}})).containsExactly(1, 4, 2, 0, 3, 6);
    }

    @Test
    void aLastStateThatNothingDependsOnIsLeftOutAndRestored() {
        Problem problem = Problem.builder(1)
                .everyStage(stage -> stage.dynamics(ONE, ONE).inputCost(1))
                .initialState(2)
                .build();
        StagedQp qp = new StagedQp(problem);
        double[] none = {};

        assertThat(qp.blocks()).hasSize(1);
        assertThat(qp.answer(List.of(new BlockAnswer(none, new double[] {3}, none, none, new double[1], none)))
                        .states())
                .isDeepEqualTo(new double[][] {{2}, {5}});
    }

    @Test
    void aRowOnTheInitialStateAloneKeepsItsLimitsOnlyIfSoft() {
        StagedQp hard = withRowOnTheState(Bounds.of(0, 1));
        StagedQp soft = withRowOnTheState(Bounds.of(0, 1).soft(Penalty.of(2, 3)));

        assertThat(hard.blocks().get(0).limited()).isEmpty();
        assertThat(hard.blocks().get(1).limited()).hasSize(1);
        assertThat(hard.hasSoftLimits()).isFalse();
        assertThat(soft.blocks().get(0).limited())
                .containsExactly(new Limit(new Limit.Edge(1, 2, 3), new Limit.Edge(2, 2, 3)));
        assertThat(soft.hasSoftLimits()).isTrue();
    }

    private static StagedQp withRowOnTheState(Bounds bounds) {
        return new StagedQp(Problem.builder(2)
                .everyStage(stage -> stage.dynamics(ONE, ONE).stateCost(1).constraints(ONE, new double[1][1], bounds))
                .initialState(-1)
                .build());
    }
}
