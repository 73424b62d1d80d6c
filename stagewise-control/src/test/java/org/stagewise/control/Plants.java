package org.stagewise.control;

import java.util.Arrays;
import java.util.Random;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** Models and random data for the tests. */
final class Plants {
    /** Position and speed, driven by an acceleration. */
    static final LinearModel CART = LinearModel.continuous(new double[][] {{0, 1}, {0, 0}}, column(0, 1), 0.1);

    /** A damped mass on a spring: holding it at position p takes the force 4 p. */
    static final LinearModel SPRING = LinearModel.continuous(new double[][] {{0, 1}, {-4, -0.5}}, column(0, 1), 0.1);

    static final double[][] POSITION = {{1, 0}};
    static final double[] ORIGIN = {0, 0};
    static final double FREE = Double.POSITIVE_INFINITY;

    private Plants() {}

    static double[] vector(double... entries) {
        return entries;
    }

    static double[][] column(double... entries) {
        return Arrays.stream(entries).mapToObj(Plants::vector).toArray(double[][]::new);
    }

    static RealMatrix matrix(double[][] rows) {
        return MatrixUtils.createRealMatrix(rows);
    }

    static double[] next(LinearModel model, double[] x, double[] u) {
        return plus(
                matrix(model.stateMatrix()).operate(x),
                matrix(model.inputMatrix()).operate(u));
    }

    static double[] plus(double[] x, double[] y) {
        double[] sum = new double[x.length];
        Arrays.setAll(sum, i -> x[i] + y[i]);
        return sum;
    }

    static double[] gaussian(Random random, int size) {
        double[] values = new double[size];
        Arrays.setAll(values, unused -> random.nextGaussian());
        return values;
    }

    static RealMatrix gaussian(Random random, int rows, int columns) {
        double[][] values = new double[rows][];
        Arrays.setAll(values, unused -> gaussian(random, columns));
        return matrix(values);
    }

    static RealMatrix semidefinite(Random random, int size, int rank) {
        RealMatrix root = gaussian(random, size, rank);
        return root.multiplyTransposed(root);
    }

    /** Its spectral radius is about 1, so some are unstable. */
    static LinearModel random(Random random, int states, int inputs) {
        return LinearModel.discrete(
                gaussian(random, states, states)
                        .scalarMultiply(0.9 / Math.sqrt(states))
                        .getData(),
                gaussian(random, states, inputs).getData());
    }
}
