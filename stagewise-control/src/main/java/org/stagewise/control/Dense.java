package org.stagewise.control;

import java.util.Arrays;

/** Arithmetic on plain arrays for the loop, where Hipparchus would allocate. Only {@link #copy} allocates. */
final class Dense {
    private Dense() {}

    static double[][] copy(double[][] matrix) {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    /** Fills the start of {@code into}. */
    static void assign(double[] into, double[] from) {
        System.arraycopy(from, 0, into, 0, from.length);
    }

    /** x'y, over the length of x. */
    static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    /** y += factor x, over the length of x. */
    static void addMultiple(double[] y, double factor, double[] x) {
        for (int i = 0; i < x.length; i++) {
            y[i] += factor * x[i];
        }
    }

    /** x *= factor. */
    static void scale(double[] x, double factor) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= factor;
        }
    }

    /** y = M x. */
    static void multiply(double[] y, double[][] m, double[] x) {
        for (int i = 0; i < m.length; i++) {
            y[i] = dot(m[i], x);
        }
    }

    static boolean isFinite(double[] vector) {
        for (double entry : vector) {
            if (!Double.isFinite(entry)) {
                return false;
            }
        }
        return true;
    }

    static boolean isFinite(double[][] matrix) {
        for (double[] row : matrix) {
            if (!isFinite(row)) {
                return false;
            }
        }
        return true;
    }
}
