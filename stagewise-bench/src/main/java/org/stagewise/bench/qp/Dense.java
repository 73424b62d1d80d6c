package org.stagewise.bench.qp;

import java.util.Arrays;

/** The few operations on arrays of rows that restating a problem needs. */
public final class Dense {
    /** The springs' dynamics have entries down to 1e-175, which cost a peer time and change nothing. */
    private static final double NEGLIGIBLE = 1e-14;

    private Dense() {}

    /** y + alpha A x. */
    public static double[] plusProduct(double[] y, double alpha, double[][] a, double[] x) {
        double[] sum = y.clone();
        for (int i = 0; i < a.length; i++) {
            for (int k = 0; k < x.length; k++) {
                sum[i] += alpha * a[i][k] * x[k];
            }
        }
        return sum;
    }

    /** y + alpha A' x. */
    static double[] plusTransposedProduct(double[] y, double alpha, double[][] a, double[] x) {
        double[] sum = y.clone();
        for (int i = 0; i < a.length; i++) {
            for (int k = 0; k < y.length; k++) {
                sum[k] += alpha * a[i][k] * x[i];
            }
        }
        return sum;
    }

    /** x - y. */
    public static double[] difference(double[] x, double[] y) {
        double[] difference = new double[x.length];
        Arrays.setAll(difference, i -> x[i] - y[i]);
        return difference;
    }

    /** Adds A B to C, and skips the zeros of A. */
    static void addProduct(double[][] c, double[][] a, double[][] b) {
        for (int i = 0; i < a.length; i++) {
            for (int k = 0; k < b.length; k++) {
                addMultiple(c[i], a[i][k], b[k]);
            }
        }
    }

    /** Adds A' B to C, and skips the zeros of A. */
    static void addTransposedProduct(double[][] c, double[][] a, double[][] b) {
        for (int i = 0; i < c.length; i++) {
            for (int k = 0; k < b.length; k++) {
                addMultiple(c[i], a[k][i], b[k]);
            }
        }
    }

    static boolean isZero(double[] vector) {
        return Arrays.stream(vector).allMatch(entry -> entry == 0);
    }

    /** The entries column after column, with zero for those that are negligible. */
    public static double[] columnMajor(double[][] a) {
        int columns = a.length == 0 ? 0 : a[0].length;
        double[] entries = new double[a.length * columns];
        for (int i = 0; i < a.length; i++) {
            for (int k = 0; k < columns; k++) {
                entries[k * a.length + i] = Math.abs(a[i][k]) > NEGLIGIBLE ? a[i][k] : 0;
            }
        }
        return entries;
    }

    private static void addMultiple(double[] y, double alpha, double[] x) {
        if (alpha != 0) {
            for (int k = 0; k < y.length; k++) {
                y[k] += alpha * x[k];
            }
        }
    }
}
