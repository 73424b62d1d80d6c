package org.stagewise.bench.qp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stagewise.Bounds;
import org.stagewise.Penalty;
import org.stagewise.Problem;

class FlatQpTest {
    private static final double[][] ONE = {{1}};

    /** In z = (u_0, x_1, u_1, x_2), from x_0 = 10. */
    private static final Problem SCALAR = Problem.builder(2)
            .everyStage(stage -> stage.dynamics(new double[][] {{2}}, new double[][] {{3}})
                    .dynamicsOffset(new double[] {4})
                    .stateCost(5)
                    .inputCost(6)
                    .crossCost(ONE)
                    .linearStateCost(new double[] {7})
                    .linearInputCost(new double[] {8})
                    .inputBounds(-1, 1)
                    .constraints(ONE, new double[][] {{9}}, Bounds.of(Double.NEGATIVE_INFINITY, 11)))
            .initialState(10)
            .build();

    @Test
    void theInitialStateMovesIntoTheVectors() {
        FlatQp qp = new FlatQp(SCALAR, Sparsity.PRUNED);

        assertThat(dense(qp.hessian()))
                .isDeepEqualTo(new double[][] {{6, 0, 0, 0}, {0, 5, 1, 0}, {0, 0, 6, 0}, {0, 0, 0, 5}});
        assertThat(qp.slope()).containsExactly(18, 7, 8, 7);
        assertThat(dense(qp.rows()))
                .isDeepEqualTo(new double[][] {{-3, 1, 0, 0}, {9, 0, 0, 0}, {0, -2, -3, 1}, {0, 1, 9, 0}});
        assertThat(qp.rows()).extracting(Row::upper).containsExactly(24.0, 1.0, 4.0, 11.0);
        assertThat(qp.rows()).extracting(Row::isEquality).containsExactly(true, false, true, false);
        assertThat(Selection.of(qp.bounds(), Row::isLimited).places()).containsExactly(0, 2);
    }

    @Test
    void compressedColumnsHoldTheSameMatrix() {
        CompressedColumns matrix = CompressedColumns.of(new FlatQp(SCALAR, Sparsity.PRUNED).rows(), 4);

        assertThat(matrix.starts()).containsExactly(0, 2, 5, 7, 8);
        assertThat(matrix.rows()).containsExactly(0, 1, 0, 2, 3, 2, 3, 2);
        assertThat(matrix.entries()).containsExactly(-3, 9, 1, -2, 1, -3, 9, 1);
    }

    @Test
    void sparsityDecidesWhichEntriesAreStored() {
        double[][] b = {{0, 1e-20, 1}};
        Problem problem = Problem.builder(1)
                .everyStage(stage -> stage.dynamics(ONE, b).stateCost(1))
                .initialState(0)
                .build();

        assertThat(new FlatQp(problem, Sparsity.DENSE_BLOCKS).rows().get(0).columns())
                .containsExactly(0, 1, 2, 3);
        assertThat(new FlatQp(problem, Sparsity.PRUNED).rows().get(0).columns()).containsExactly(1, 2, 3);
        assertThat(new FlatQp(problem, Sparsity.TRIMMED).rows().get(0).columns())
                .containsExactly(2, 3);
    }

    @Test
    void columnMajorTransposesAndTrims() {
        assertThat(Dense.columnMajor(new double[][] {{1, 2, 3}, {4, 1e-20, 6}}, Sparsity.TRIMMED))
                .containsExactly(1, 4, 2, 0, 3, 6);
    }

    @Test
    void aLastStateThatNothingDependsOnIsLeftOutAndRestored() {
        Problem problem = Problem.builder(1)
                .everyStage(stage -> stage.dynamics(ONE, ONE).inputCost(1))
                .initialState(2)
                .build();
        FlatQp qp = new FlatQp(problem, Sparsity.PRUNED);

        assertThat(qp.size()).isEqualTo(1);
        assertThat(qp.rows()).isEmpty();
        assertThat(qp.answer(true, new double[] {3}, new double[1]).states()).isDeepEqualTo(new double[][] {{2}, {5}});
    }

    @Test
    void aRowOnTheInitialStateAloneHasNoLimits() {
        Problem problem = Problem.builder(2)
                .everyStage(stage ->
                        stage.dynamics(ONE, ONE).stateCost(1).constraints(ONE, new double[1][1], Bounds.of(0, 1)))
                .initialState(-1e-17)
                .build();

        assertThat(new FlatQp(problem, Sparsity.PRUNED).rows())
                .extracting(Row::isLimited)
                .containsExactly(true, false, true, true);
    }

    @Test
    void softLimitsAreRefusedAndNotHardened() {
        Problem problem = Problem.builder(1)
                .everyStage(stage ->
                        stage.dynamics(ONE, ONE).inputBounds(Bounds.of(0, 1).soft(Penalty.of(1, 0))))
                .initialState(0)
                .build();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> new FlatQp(problem, Sparsity.PRUNED))
                .withMessageContaining("hard limits");
    }

    private static double[][] dense(List<Row> rows) {
        return rows.stream().map(row -> row.dense(4)).toArray(double[][]::new);
    }
}
