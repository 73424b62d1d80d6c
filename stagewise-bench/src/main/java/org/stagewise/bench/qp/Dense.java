package org.stagewise.bench.qp;

import java.util.Arrays;

/** The few operations on arrays of rows that restating a problem needs. */
public final class Dense {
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

    /** The entries column after column, with zero for those that the sparsity drops. */
    public static double[] columnMajor(double[][] a, Sparsity sparsity) {
        int columns = a.length == 0 ? 0 : a[0].length;
        double[] entries = new double[a.length * columns];
        for (int i = 0; i < a.length; i++) {
            for (int k = 0; k < columns; k++) {
                entries[k * a.length + i] = sparsity.keeps(a[i][k]) ? a[i][k] : 0;
            }
        }
        return entries;
    }
}
