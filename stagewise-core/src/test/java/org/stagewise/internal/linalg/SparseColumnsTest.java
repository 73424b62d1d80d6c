package org.stagewise.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseColumnsTest {
    private static final BlockKernels KERNELS = Kernels.scalar().block();
    private static final int ROWS = 30;
    private static final int MOST_COLUMNS = 21;

    private final Random random = new Random(3);
    private final SparseColumns entries = new SparseColumns(ROWS, MOST_COLUMNS);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 4, MOST_COLUMNS})
    void addsWhatTheKernelsAddAfterAMatrixThatWasTooDense(int columns) {
        assertThat(entries.find(Dense.random(KERNELS, ROWS, MOST_COLUMNS, random)))
                .isFalse();
        Matrix a = KERNELS.matrix(ROWS, columns);
        double[] weights = new double[2 + columns];
        for (int column = 0; column < columns; column++) {
            weights[2 + column] = column % 3 == 2 ? 0 : random.nextDouble();
            for (int entry = 0; entry < (column + 3) % 5; entry++) {
                a.set(random.nextInt(ROWS), column, 0, random.nextGaussian());
            }
        }
        Matrix actual = Dense.random(KERNELS, ROWS, ROWS, random);
        Matrix expected = KERNELS.matrix(ROWS, ROWS).copyFrom(actual);
        Matrix weighted = KERNELS.matrix(ROWS, columns);
        KERNELS.scaleColumns(1, a, weights, 2, weighted);
        KERNELS.syrk(1, weighted, a, expected);

        assertThat(entries.find(a)).isTrue();
        entries.addOuterProducts(weights, 2, actual);

        Dense.assertEqual(actual, 0, expected, true);
    }

    @Test
    void refusesAMatrixWhoseLastColumnAloneIsDense() {
        Matrix a = KERNELS.matrix(ROWS, 3);
        for (int row = 0; row < ROWS; row++) {
            a.set(row, 2, 0, 1);
        }
        assertThat(entries.find(a)).isFalse();
    }
}
