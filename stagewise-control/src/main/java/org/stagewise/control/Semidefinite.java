package org.stagewise.control;

import java.util.Arrays;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/** Reads and examines weights and covariances: symmetric positive semidefinite matrices, in any units. */
final class Semidefinite {
    /** With a unit diagonal, an eigenvalue below this is the round-off of zero. */
    private static final double ROUND_OFF = 1e-14;

    private Semidefinite() {}

    static RealMatrix fromRows(String name, double[][] rows, int size) {
        return Matrices.symmetric(Matrices.of(
                Require.validField(name, size, stage -> stage.stateCost(rows)).stateCost()));
    }

    /** One number stands for the whole diagonal. */
    static RealMatrix fromDiagonal(String name, double[] diagonal, int size) {
        if (diagonal.length != 1) {
            Require.length(name, diagonal, size);
        }
        double[][] rows = new double[size][size];
        for (int i = 0; i < size; i++) {
            rows[i][i] = diagonal[diagonal.length == 1 ? 0 : i];
        }
        return fromRows(name, rows, size);
    }

    /** The square roots of the diagonal. */
    static double[] scales(RealMatrix m) {
        return Arrays.stream(Matrices.diagonal(m))
                .map(entry -> Math.sqrt(Math.max(entry, 0)))
                .toArray();
    }

    static boolean isDefinite(RealMatrix m) {
        return Arrays.stream(spectrum(m).getSingularValues()).allMatch(value -> value > ROUND_OFF);
    }

    /** A square L with L L' = M. */
    static RealMatrix squareRoot(RealMatrix m) {
        SingularValueDecomposition spectrum = spectrum(m);
        double[] roots = Arrays.stream(spectrum.getSingularValues())
                .map(value -> value > ROUND_OFF ? Math.sqrt(value) : 0)
                .toArray();
        return Matrices.scaled(scales(m), spectrum.getU(), roots);
    }

    private static SingularValueDecomposition spectrum(RealMatrix m) {
        double[] toUnitDiagonal = Matrices.reciprocals(scales(m));
        return new SingularValueDecomposition(Matrices.scaled(toUnitDiagonal, m, toUnitDiagonal));
    }
}
