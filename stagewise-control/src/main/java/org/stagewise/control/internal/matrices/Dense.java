package org.stagewise.control.internal.matrices;

/** Arithmetic on vectors, without allocation. A matrix is an array of rows, or flat: row after row. */
public final class Dense {
    private Dense() {}

    /** Fills the start of {@code into}. */
    public static void assign(double[] into, double[] from) {
        System.arraycopy(from, 0, into, 0, from.length);
    }

    /** x'y, over the length of x. */
    public static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    /** y += factor x, over the length of x. */
    public static void addMultiple(double[] y, double factor, double[] x) {
        for (int i = 0; i < x.length; i++) {
            y[i] += factor * x[i];
        }
    }

    /** x *= factor. */
    public static void scale(double[] x, double factor) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= factor;
        }
    }

    /** y = M x. */
    public static void multiply(double[] y, double[][] m, double[] x) {
        for (int i = 0; i < m.length; i++) {
            y[i] = dot(m[i], x);
        }
    }

    /** y += M'x. */
    public static void addTransposedProduct(double[] y, double[][] m, double[] x) {
        for (int i = 0; i < m.length; i++) {
            addMultiple(y, x[i], m[i]);
        }
    }

    public static boolean isFinite(double[] vector) {
        for (double entry : vector) {
            if (!Double.isFinite(entry)) {
                return false;
            }
        }
        return true;
    }

    public static boolean isZero(double[] vector) {
        return largest(vector) == 0;
    }

    /** The largest absolute value. */
    public static double largest(double[] vector) {
        double largest = 0;
        for (double entry : vector) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    public static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    /** Entry {@code row} of M x, for a flat M. */
    public static double rowTimes(double[] m, int row, double[] x) {
        double sum = 0;
        for (int k = 0; k < x.length; k++) {
            sum += m[row * x.length + k] * x[k];
        }
        return sum;
    }

    /** y += factor M x, for a flat M. */
    public static void addProduct(double[] y, double factor, double[] m, double[] x) {
        for (int i = 0; i < y.length; i++) {
            y[i] += factor * rowTimes(m, i, x);
        }
    }

    /** y += M'x, for a flat M. */
    public static void addTransposedProduct(double[] y, double[] m, double[] x) {
        for (int i = 0; i < x.length; i++) {
            for (int k = 0; k < y.length; k++) {
                y[k] += m[i * y.length + k] * x[i];
            }
        }
    }
}
