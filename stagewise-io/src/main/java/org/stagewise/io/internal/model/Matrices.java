package org.stagewise.io.internal.model;

import java.util.Arrays;

/** Small operations on flat row-major matrices. */
public final class Matrices {
    private Matrices() {}

    public static double[][] rows(double[] flat, int rows, int columns) {
        double[][] matrix = new double[rows][];
        Arrays.setAll(matrix, i -> Arrays.copyOfRange(flat, i * columns, (i + 1) * columns));
        return matrix;
    }

    public static double[] filled(int size, double value) {
        double[] vector = new double[size];
        Arrays.fill(vector, value);
        return vector;
    }

    public static double[] joined(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    public static double[] diagonal(double[] entries) {
        double[] matrix = new double[entries.length * entries.length];
        for (int i = 0; i < entries.length; i++) {
            matrix[i * entries.length + i] = entries[i];
        }
        return matrix;
    }

    /** M v, for M with that many rows. */
    public static double[] times(double[] matrix, int rows, double[] v) {
        double[] product = new double[rows];
        for (int at = 0; at < matrix.length; at++) {
            product[at / v.length] += matrix[at] * v[at % v.length];
        }
        return product;
    }

    /** M'v, for M with that many columns. */
    public static double[] transposedTimes(double[] matrix, int columns, double[] v) {
        double[] product = new double[columns];
        for (int at = 0; at < matrix.length; at++) {
            product[at % columns] += matrix[at] * v[at / columns];
        }
        return product;
    }

    public static double dot(double[] left, double[] right) {
        return times(left, 1, right)[0];
    }
}
