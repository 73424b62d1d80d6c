package org.stagewise.control.internal.matrices;

/** Solves square systems of one size by Gaussian elimination with partial pivoting. */
final class Lu {
    private final double[][] factors;
    private final int[] pivots;

    Lu(int size) {
        factors = new double[size][size];
        pivots = new int[size];
    }

    /** A singular matrix gives solutions that are not finite. */
    void factor(double[][] m) {
        Matrices.assign(factors, m);
        for (int k = 0; k < factors.length; k++) {
            pivots[k] = k;
            for (int i = k + 1; i < factors.length; i++) {
                if (Math.abs(factors[i][k]) > Math.abs(factors[pivots[k]][k])) {
                    pivots[k] = i;
                }
            }
            swap(factors, k, pivots[k]);
            for (int i = k + 1; i < factors.length; i++) {
                factors[i][k] /= factors[k][k];
                for (int column = k + 1; column < factors.length; column++) {
                    factors[i][column] -= factors[i][k] * factors[k][column];
                }
            }
        }
    }

    /** X = M^-1 X. */
    void solve(double[][] x) {
        for (int i = 0; i < x.length; i++) {
            swap(x, i, pivots[i]);
            for (int k = 0; k < i; k++) {
                Dense.addMultiple(x[i], -factors[i][k], x[k]);
            }
        }
        for (int i = x.length - 1; i >= 0; i--) {
            for (int k = i + 1; k < x.length; k++) {
                Dense.addMultiple(x[i], -factors[i][k], x[k]);
            }
            Dense.scale(x[i], 1 / factors[i][i]);
        }
    }

    private static void swap(double[][] rows, int i, int k) {
        double[] row = rows[i];
        rows[i] = rows[k];
        rows[k] = row;
    }
}
