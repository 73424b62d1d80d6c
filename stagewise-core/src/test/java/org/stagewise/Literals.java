package org.stagewise;

/** Short ways to write vectors and matrices. */
final class Literals {
    static final double[][] NO_ROWS = {};

    private Literals() {}

    static double[] vector(double... entries) {
        return entries;
    }

    static double[][] rows(double[]... rows) {
        return rows;
    }

    static double[][] oneByOne(double entry) {
        return rows(vector(entry));
    }
}
