package org.stagewise.verify;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Small dense matrices as arrays of rows. No argument is changed. */
final class Matrices {
    /** The entry of a matrix at a position. */
    interface Entries {
        double at(int row, int column);
    }

    private Matrices() {}

    /** The entries are asked for row after row. */
    static double[][] of(int rows, int columns, Entries entries) {
        double[][] matrix = new double[rows][columns];
        for (int i = 0; i < rows; i++) {
            for (int k = 0; k < columns; k++) {
                matrix[i][k] = entries.at(i, k);
            }
        }
        return matrix;
    }

    static double[][] block(double[][] matrix, int firstRow, int rows, int firstColumn, int columns) {
        return of(rows, columns, (i, k) -> matrix[firstRow + i][firstColumn + k]);
    }

    static double[] times(double[][] matrix, double[] v) {
        return Arrays.stream(matrix).mapToDouble(row -> Vectors.dot(row, v)).toArray();
    }

    static double[][] product(double[][] left, double[][] right) {
        return Arrays.stream(left)
                .map(row -> transposedTimes(right, right[0].length, row))
                .toArray(double[][]::new);
    }

    /** The number of columns is given because a matrix without rows does not tell it. */
    static double[] transposedTimes(double[][] matrix, int columns, double[] v) {
        return IntStream.range(0, columns)
                .mapToDouble(k -> IntStream.range(0, matrix.length)
                        .mapToDouble(i -> matrix[i][k] * v[i])
                        .sum())
                .toArray();
    }
}
