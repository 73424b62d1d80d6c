package org.stagewise;

import java.util.Arrays;

/**
 * A matrix or vector as the user gave it, before the stage's sizes are known. Stages that read it at the same size
 * share one checked copy.
 */
final class GivenArray {
    /** Checks the given numbers against a shape and writes them, row after row, into a zeroed array. */
    private interface Reader {
        void read(int stage, String field, int rows, int columns, double[] into);
    }

    private static final int FLAT = -1;

    private final Reader reader;
    private final int givenRows;
    private final int firstRowLength;
    private double[] checked = {};
    private int checkedRows = -1;
    private int checkedColumns = -1;

    private GivenArray(int givenRows, int firstRowLength, Reader reader) {
        this.givenRows = givenRows;
        this.firstRowLength = firstRowLength;
        this.reader = reader;
    }

    static GivenArray zero() {
        return new GivenArray(0, 0, (stage, field, rows, columns, into) -> {});
    }

    static GivenArray rows(double[][] matrix) {
        double[][] copy = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
        return new GivenArray(
                copy.length,
                copy.length == 0 ? 0 : copy[0].length,
                (stage, field, rows, columns, into) -> Checks.matrix(stage, field, copy, rows, columns, into));
    }

    static GivenArray rowMajor(double[] matrix) {
        double[] copy = matrix.clone();
        return new GivenArray(
                FLAT,
                copy.length,
                (stage, field, rows, columns, into) -> Checks.matrix(stage, field, copy, rows, columns, into));
    }

    static GivenArray vector(double[] vector) {
        double[] copy = vector.clone();
        return new GivenArray(FLAT, copy.length, (stage, field, rows, columns, into) -> {
            Checks.vector(stage, field, copy, rows);
            System.arraycopy(copy, 0, into, 0, rows);
        });
    }

    /** A square weight: row-major, its diagonal, or one number for all of the diagonal. */
    static GivenArray weight(Numbers weight) {
        return new GivenArray(
                FLAT,
                0,
                (stage, field, rows, columns, into) -> Checks.weight(stage, field, weight.expand(rows), rows, into));
    }

    /** The number of rows, given that of the columns. */
    int rowCount(int columns) {
        return givenRows == FLAT ? quotient(firstRowLength, columns) : givenRows;
    }

    /** The number of columns, given that of the rows. */
    int columnCount(int rows) {
        return givenRows == FLAT ? quotient(firstRowLength, rows) : firstRowLength;
    }

    /** The checked entries, row after row. The caller must not change them. */
    double[] read(int stage, String field, int rows, int columns) {
        if (rows != checkedRows || columns != checkedColumns) {
            double[] entries = new double[Math.multiplyExact(rows, columns)];
            reader.read(stage, field, rows, columns, entries);
            checked = entries;
            checkedRows = rows;
            checkedColumns = columns;
        }
        return checked;
    }

    /** Rounds up, so that a flat array of a wrong length is refused and not taken for an empty one. */
    private static int quotient(int length, int divisor) {
        return divisor <= 0 ? 0 : (length + divisor - 1) / divisor;
    }
}
