package org.stagewise.control.internal.matrices;

import java.util.Arrays;
import org.stagewise.control.internal.checks.Require;

/**
 * Reads weights and covariances: symmetric positive semidefinite matrices, in any units. One that is indefinite only
 * because it was rounded to six digits loses its negative eigenvalues. Reading allocates only to refuse.
 */
public final class Semidefinite {
    /** The largest relative error of a number that was rounded to six digits. */
    private static final double ROUNDING = 5e-6;

    /** A row whose diagonal is this far below the largest entry may be the round-off of a row of zeros. */
    private static final double NEGLIGIBLE = 1e-14;

    private final int size;
    private final double[][] matrix;
    private final double[][] root;
    private final Spectrum spectrum;

    public Semidefinite(int size) {
        this.size = size;
        matrix = new double[size][size];
        root = new double[size][size];
        spectrum = new Spectrum(size);
    }

    /** A square L with L L' = M. */
    public static double[][] squareRoot(double[][] m) {
        double[][] rows = new double[m.length][m.length];
        double[][] columns = new double[m.length][m.length];
        new Spectrum(m.length).of(m).root(rows);
        Matrices.transpose(columns, rows);
        return columns;
    }

    /** Takes one number for the whole diagonal, the diagonal, or all entries. The next call overwrites the result. */
    public double[][] read(String name, double[] numbers) {
        Require.vector(name, numbers, numbers.length == 1 || numbers.length == size * size ? numbers.length : size);
        Matrices.clear(matrix);
        if (numbers.length == size * size) {
            Matrices.place(matrix, 0, 0, numbers, size);
        } else {
            for (int i = 0; i < size; i++) {
                matrix[i][i] = numbers[numbers.length == 1 ? 0 : i];
            }
        }
        return checked(name);
    }

    /** The next call overwrites the result. */
    public double[][] read(String name, double[][] rows) {
        Require.matrix(name, rows, size, size);
        Matrices.assign(matrix, rows);
        return checked(name);
    }

    private double[][] checked(String name) {
        double largest = Matrices.largest(matrix);
        requireSymmetric(name, largest);
        Matrices.symmetrise(matrix);
        if (!isNearlySemidefinite()) {
            clearNegligibleRows(largest);
            if (!isNearlySemidefinite()) {
                throw Require.refusal(name, "not positive semidefinite" + fault());
            }
        }
        if (spectrum.lowest() < -Spectrum.ROUND_OFF) {
            spectrum.root(root);
            Matrices.gram(matrix, root);
        }
        return matrix;
    }

    private void requireSymmetric(String name, double largest) {
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < i; k++) {
                double allowed = 2 * ROUNDING * Math.sqrt(Math.abs(matrix[i][i] * matrix[k][k])) + NEGLIGIBLE * largest;
                if (Math.abs(matrix[i][k] - matrix[k][i]) > allowed) {
                    throw Require.refusal(name, "not symmetric: " + entry(k, i) + " but " + entry(i, k));
                }
            }
        }
    }

    private boolean isNearlySemidefinite() {
        for (int i = 0; i < size; i++) {
            if (matrix[i][i] <= 0 && !Dense.isZero(matrix[i])) {
                return false;
            }
        }
        return spectrum.of(matrix).lowest() >= -ROUNDING * size;
    }

    private void clearNegligibleRows(double largest) {
        for (int i = 0; i < size; i++) {
            if (Math.abs(matrix[i][i]) <= NEGLIGIBLE * largest
                    && Dense.largest(matrix[i]) <= Math.sqrt(NEGLIGIBLE) * largest) {
                Arrays.fill(matrix[i], 0);
                for (double[] row : matrix) {
                    row[i] = 0;
                }
            }
        }
    }

    private String fault() {
        for (int i = 0; i < size; i++) {
            if (matrix[i][i] < 0) {
                return ": " + entry(i, i);
            }
        }
        return ": the entries off the diagonal are too large for those on it, by more than rounding to six digits";
    }

    private String entry(int row, int column) {
        return "entry [" + row + "][" + column + "] is " + matrix[row][column];
    }
}
