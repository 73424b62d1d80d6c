package org.stagewise.internal.linalg;

import java.util.function.Supplier;

/** Products with a batch of interleaved matrices: the scalar algorithm, with another matrix in each lane. */
final class CompactKernels implements MatrixKernels {
    /** The rows that are taken at a time. */
    static final int ROWS = 4;

    /** The work on those. */
    interface Rows {
        /** y += alpha A x for {@link #ROWS} rows of A from this one on, or for those that are left. */
        void multiply(double alpha, Matrix a, int row, double[] x, int xFrom, double[] y, int yFrom);
    }

    private final int width;
    private final Supplier<Rows> rows;

    CompactKernels(int width, Supplier<Rows> rows) {
        this.width = width;
        this.rows = rows;
    }

    /** {@link Rows} in plain Java. */
    static void multiplyLaneByLane(double alpha, Matrix a, int row, double[] x, int xFrom, double[] y, int yFrom) {
        for (int i = 0; a.columns > 0 && i < Math.min(ROWS, a.rows - row) * a.lanes; i++) {
            double sum = 0;
            for (int k = 0, at = a.at(row, 0) + i; k < a.columns; k++, at += a.stride) {
                sum += a.data[at] * x[xFrom + k * a.lanes + (i & (a.lanes - 1))];
            }
            y[yFrom + i] += alpha * sum;
        }
    }

    @Override
    public int lanes() {
        return width;
    }

    @Override
    public int padding() {
        return 1;
    }

    @Override
    public Matrix matrix(int rowCount, int columnCount) {
        return new Matrix(rowCount, columnCount, width, 1, 1);
    }

    @Override
    public void gemvMany(
            double alpha, Matrix a, int count, double[] x, int xFrom, int xStep, double[] y, int yFrom, int yStep) {
        Rows kernel = rows.get();
        for (int n = 0; n < count; n++) {
            for (int i = 0; i < a.rows; i += ROWS) {
                kernel.multiply(alpha, a, i, x, xFrom + n * xStep, y, yFrom + n * yStep + i * width);
            }
        }
    }
}
