package org.stagewise.control.internal.matrices;

/**
 * The eigenvalues and eigenvectors of a symmetric matrix, by Jacobi's rotations. The matrix is first scaled to a unit
 * diagonal, so that its rank does not depend on the user's units.
 */
public final class Spectrum {
    /** With a unit diagonal, an eigenvalue below this is the round-off of zero. */
    public static final double ROUND_OFF = 1e-14;

    private static final double NEGLIGIBLE_ENTRY = 1e-17;

    /** Convergence is quadratic, and takes about ten sweeps. */
    private static final int MAX_SWEEPS = 50;

    private final double[] scales;
    private final double[][] rotated;
    private final double[][] vectors;

    public Spectrum(int size) {
        scales = new double[size];
        rotated = new double[size][size];
        vectors = new double[size][size];
    }

    /** A row with nothing on the diagonal counts as zero. */
    public Spectrum of(double[][] m) {
        return of(m, 0);
    }

    /** Scales as if no diagonal entry were below {@code floor}, which keeps the round-off in such a row small. */
    public Spectrum of(double[][] m, double floor) {
        for (int i = 0; i < scales.length; i++) {
            scales[i] = Math.sqrt(Math.max(m[i][i], floor));
            for (int k = 0; k <= i; k++) {
                rotated[i][k] = scales[i] > 0 && scales[k] > 0 ? m[i][k] / scales[i] / scales[k] : 0;
                rotated[k][i] = rotated[i][k];
            }
        }
        Matrices.clear(vectors);
        Matrices.addToDiagonal(vectors, 1);
        for (int sweep = 0; sweep < MAX_SWEEPS && !Matrices.isDiagonal(rotated); sweep++) {
            for (int i = 0; i < scales.length; i++) {
                for (int k = 0; k < i; k++) {
                    rotateAway(i, k);
                }
            }
        }
        return this;
    }

    /** The lowest eigenvalue of the scaled matrix. */
    public double lowest() {
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < scales.length; i++) {
            lowest = Math.min(lowest, rotated[i][i]);
        }
        return lowest;
    }

    /** Writes a square T such that T'T is the matrix without its negative eigenvalues. */
    public void root(double[][] into) {
        for (int i = 0; i < scales.length; i++) {
            double root = rotated[i][i] > ROUND_OFF ? Math.sqrt(rotated[i][i]) : 0;
            for (int k = 0; k < scales.length; k++) {
                into[i][k] = root * vectors[i][k] * scales[k];
            }
        }
    }

    private void rotateAway(int i, int k) {
        double entry = rotated[i][k];
        if (Math.abs(entry) > NEGLIGIBLE_ENTRY) {
            double cotangent = (rotated[k][k] - rotated[i][i]) / (2 * entry);
            double tan = Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.sqrt(1 + cotangent * cotangent));
            double cos = 1 / Math.sqrt(1 + tan * tan);
            double first = rotated[i][i] - tan * entry;
            double second = rotated[k][k] + tan * entry;
            rotate(vectors[i], vectors[k], cos, tan * cos);
            rotate(rotated[i], rotated[k], cos, tan * cos);
            for (int row = 0; row < scales.length; row++) {
                rotated[row][i] = rotated[i][row];
                rotated[row][k] = rotated[k][row];
            }
            rotated[i][i] = first;
            rotated[k][k] = second;
        }
        rotated[i][k] = 0;
        rotated[k][i] = 0;
    }

    private static void rotate(double[] x, double[] y, double cos, double sin) {
        for (int i = 0; i < x.length; i++) {
            double before = x[i];
            x[i] = cos * before - sin * y[i];
            y[i] = sin * before + cos * y[i];
        }
    }
}
