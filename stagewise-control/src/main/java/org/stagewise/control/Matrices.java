package org.stagewise.control;

import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** Builds matrices at set-up. */
final class Matrices {
    private Matrices() {}

    static RealMatrix of(double[][] rows) {
        return MatrixUtils.createRealMatrix(rows);
    }

    static RealMatrix zero(int rows, int columns) {
        return MatrixUtils.createRealMatrix(rows, columns);
    }

    static RealMatrix identity(int size) {
        return MatrixUtils.createRealIdentityMatrix(size);
    }

    static double[] diagonal(RealMatrix matrix) {
        return IntStream.range(0, matrix.getRowDimension())
                .mapToDouble(i -> matrix.getEntry(i, i))
                .toArray();
    }

    /** [left right]. */
    static RealMatrix beside(RealMatrix left, RealMatrix right) {
        return joined(left, right, 0, left.getColumnDimension());
    }

    /** [top; bottom]. */
    static RealMatrix stacked(RealMatrix top, RealMatrix bottom) {
        return joined(top, bottom, top.getRowDimension(), 0);
    }

    /** [first 0; 0 second]. */
    static RealMatrix blockDiagonal(RealMatrix first, RealMatrix second) {
        return joined(first, second, first.getRowDimension(), first.getColumnDimension());
    }

    /** diag(rowFactors) M diag(columnFactors). */
    static RealMatrix scaled(double[] rowFactors, RealMatrix m, double[] columnFactors) {
        double[][] rows = m.getData();
        for (int i = 0; i < rows.length; i++) {
            for (int k = 0; k < rows[i].length; k++) {
                rows[i][k] = rowFactors[i] * rows[i][k] * columnFactors[k];
            }
        }
        return of(rows);
    }

    /** 1 / x for each entry, and 0 for 0. */
    static double[] reciprocals(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] == 0 ? 0 : 1 / values[i])
                .toArray();
    }

    /** (M + M') / 2. */
    static RealMatrix symmetric(RealMatrix m) {
        return m.add(m.transpose()).scalarMultiply(0.5);
    }

    private static RealMatrix joined(RealMatrix first, RealMatrix second, int row, int column) {
        RealMatrix both = zero(row + second.getRowDimension(), column + second.getColumnDimension());
        both.setSubMatrix(first.getData(), 0, 0);
        both.setSubMatrix(second.getData(), row, column);
        return both;
    }
}
