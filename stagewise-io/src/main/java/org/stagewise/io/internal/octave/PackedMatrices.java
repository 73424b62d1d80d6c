package org.stagewise.io.internal.octave;

import java.util.Arrays;

/**
 * Matrices in one {@code double[]}: for each its rows, its columns, and its entries column after column. Octave passes
 * nothing else to Java unchanged, since it drops a matrix's shape and turns a vector of one entry into a number.
 */
final class PackedMatrices {
    private final double[] packed;
    private int at;

    PackedMatrices(double[] packed) {
        this.packed = packed;
    }

    /** The matrix with these columns. Those that are shorter than the longest end in NaN. */
    static double[] ofColumns(double[][] columns) {
        int rows =
                Arrays.stream(columns).mapToInt(column -> column.length).max().orElse(0);
        double[] packed = new double[2 + rows * columns.length];
        Arrays.fill(packed, Double.NaN);
        packed[0] = rows;
        packed[1] = columns.length;
        for (int k = 0; k < columns.length; k++) {
            System.arraycopy(columns[k], 0, packed, 2 + k * rows, columns[k].length);
        }
        return packed;
    }

    /** The rows of the next matrix, and none if it is empty. */
    double[][] rows() {
        int rows = (int) packed[at];
        int columns = (int) packed[at + 1];
        double[] entries = entries();
        double[][] matrix = new double[columns == 0 ? 0 : rows][columns];
        for (int i = 0; i < entries.length; i++) {
            matrix[i % rows][i / rows] = entries[i];
        }
        return matrix;
    }

    /** The next matrix, which must be a row or a column. One number stands for that many entries. */
    double[] vector(String name, int size) {
        if (!nextIsVector()) {
            throw new IllegalArgumentException(
                    name + ": expected a vector, found " + (int) packed[at] + " x " + (int) packed[at + 1]);
        }
        double[] entries = entries();
        if (entries.length != 1) {
            return entries;
        }
        double[] spread = new double[size];
        Arrays.fill(spread, entries[0]);
        return spread;
    }

    /** The rows of the next matrix, which may be given as its diagonal or as one number for all of that. */
    double[][] weight(String name, int size) {
        if (!nextIsVector()) {
            return rows();
        }
        double[] diagonal = vector(name, size);
        if (diagonal.length != size) {
            throw new IllegalArgumentException(
                    name + ": expected a diagonal of " + size + ", found " + diagonal.length);
        }
        double[][] matrix = new double[size][size];
        for (int i = 0; i < size; i++) {
            matrix[i][i] = diagonal[i];
        }
        return matrix;
    }

    private boolean nextIsVector() {
        return packed[at] <= 1 || packed[at + 1] <= 1;
    }

    private double[] entries() {
        int start = at + 2;
        at = start + (int) (packed[at] * packed[at + 1]);
        return Arrays.copyOfRange(packed, start, at);
    }
}
