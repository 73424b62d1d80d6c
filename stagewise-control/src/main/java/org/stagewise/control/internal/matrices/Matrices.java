package org.stagewise.control.internal.matrices;

import java.util.Arrays;

/** Arithmetic on arrays of rows. Only the methods that return an array allocate, and no result may be an operand. */
public final class Matrices {
    private Matrices() {}

    public static double[][] copy(double[][] m) {
        return Arrays.stream(m).map(double[]::clone).toArray(double[][]::new);
    }

    public static double[][] identity(int size) {
        double[][] identity = new double[size][size];
        addToDiagonal(identity, 1);
        return identity;
    }

    /** The entries, row after row. */
    public static double[] flat(double[][] m) {
        return Arrays.stream(m).flatMapToDouble(Arrays::stream).toArray();
    }

    public static void clear(double[][] m) {
        for (double[] row : m) {
            Arrays.fill(row, 0);
        }
    }

    /** Fills the top left of {@code into}. */
    public static void assign(double[][] into, double[][] from) {
        for (int i = 0; i < from.length; i++) {
            Dense.assign(into[i], from[i]);
        }
    }

    /** Copies a flat block with that many columns, so that it starts at the given row and column. */
    public static void place(double[][] into, int row, int column, double[] block, int columns) {
        for (int i = 0; i * columns < block.length; i++) {
            System.arraycopy(block, i * columns, into[row + i], column, columns);
        }
    }

    public static void addToDiagonal(double[][] m, double value) {
        for (int i = 0; i < m.length; i++) {
            m[i][i] += value;
        }
    }

    /** into += factor M. */
    public static void add(double[][] into, double factor, double[][] m) {
        for (int i = 0; i < m.length; i++) {
            Dense.addMultiple(into[i], factor, m[i]);
        }
    }

    /** into = L R. */
    public static void multiply(double[][] into, double[][] left, double[][] right) {
        clear(into);
        for (int i = 0; i < left.length; i++) {
            for (int k = 0; k < right.length; k++) {
                if (left[i][k] != 0) {
                    Dense.addMultiple(into[i], left[i][k], right[k]);
                }
            }
        }
    }

    /** into += L'R. */
    public static void addTransposedProduct(double[][] into, double[][] left, double[][] right) {
        for (int k = 0; k < left.length; k++) {
            for (int i = 0; i < left[k].length; i++) {
                if (left[k][i] != 0) {
                    Dense.addMultiple(into[i], left[k][i], right[k]);
                }
            }
        }
    }

    /** into = M'M, which round-off cannot make indefinite. */
    public static void gram(double[][] into, double[][] m) {
        clear(into);
        addTransposedProduct(into, m, m);
    }

    public static void transpose(double[][] into, double[][] m) {
        for (int i = 0; i < m.length; i++) {
            for (int k = 0; k < m[i].length; k++) {
                into[k][i] = m[i][k];
            }
        }
    }

    /** M = (M + M') / 2. */
    public static void symmetrise(double[][] m) {
        for (int i = 0; i < m.length; i++) {
            for (int k = 0; k < i; k++) {
                m[i][k] = (m[i][k] + m[k][i]) / 2;
                m[k][i] = m[i][k];
            }
        }
    }

    /** The largest absolute value, or NaN if there is one. */
    public static double largest(double[][] m) {
        double largest = 0;
        for (double[] row : m) {
            largest = Math.max(largest, Dense.largest(row));
        }
        return largest;
    }

    public static boolean isFinite(double[][] m) {
        return Double.isFinite(largest(m));
    }

    public static boolean isDiagonal(double[][] m) {
        for (int i = 0; i < m.length; i++) {
            for (int k = 0; k < i; k++) {
                if (m[i][k] != 0 || m[k][i] != 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
