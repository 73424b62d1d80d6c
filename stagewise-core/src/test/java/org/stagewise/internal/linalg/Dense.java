package org.stagewise.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;

/** Textbook matrices, against which the kernels are checked. */
final class Dense {
    private Dense() {}

    static Matrix random(MatrixKernels kernels, int rows, int columns, Random random) {
        Matrix matrix = kernels.matrix(rows, columns);
        for (int lane = 0; lane < kernels.lanes(); lane++) {
            for (int i = 0; i < rows; i++) {
                for (int k = 0; k < columns; k++) {
                    matrix.set(i, k, lane, random.nextDouble(-1, 1));
                }
            }
        }
        return matrix;
    }

    /** Diagonally dominant, and meant to be read in its lower triangle only. */
    static Matrix definite(MatrixKernels kernels, int size, Random random) {
        Matrix matrix = random(kernels, size, size, random);
        for (int lane = 0; lane < kernels.lanes(); lane++) {
            for (int i = 0; i < size; i++) {
                matrix.set(i, i, lane, size + random.nextDouble());
            }
        }
        return matrix;
    }

    /** One matrix of a batch, in the layout of other kernels. */
    static Matrix lane(Matrix batch, int lane, MatrixKernels kernels) {
        Matrix single = kernels.matrix(batch.rows(), batch.columns());
        for (int i = 0; i < batch.rows(); i++) {
            for (int k = 0; k < batch.columns(); k++) {
                single.set(i, k, 0, batch.get(i, k, lane));
            }
        }
        return single;
    }

    /** Entry (i, k) of A B'. */
    static double product(Matrix a, Matrix b, int i, int k) {
        double sum = 0;
        for (int m = 0; m < b.columns(); m++) {
            sum += a.get(i, m, 0) * b.get(k, m, 0);
        }
        return sum;
    }

    /** The lower triangle of a single matrix. */
    static Matrix lower(Matrix matrix, MatrixKernels kernels) {
        Matrix lower = lane(matrix, 0, kernels);
        for (int k = 0; k < lower.columns(); k++) {
            for (int i = 0; i < k; i++) {
                lower.set(i, k, 0, 0);
            }
        }
        return lower;
    }

    static void assertEqual(Matrix actual, int lane, Matrix expected, boolean lowerOnly) {
        double worst = 0;
        for (int i = 0; i < expected.rows(); i++) {
            for (int k = 0; k < expected.columns() && (k <= i || !lowerOnly); k++) {
                worst = Math.max(worst, Math.abs(actual.get(i, k, lane) - expected.get(i, k, 0)));
            }
        }
        assertThat(worst).as("%d x %d", expected.rows(), expected.columns()).isCloseTo(0, within(1e-12));
    }
}
