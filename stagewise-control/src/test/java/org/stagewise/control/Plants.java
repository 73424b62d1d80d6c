package org.stagewise.control;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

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

    /** The seeds of a property test. The system property {@code seeds} asks for a longer campaign. */
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 40));
    }

    static double[] vector(double... entries) {
        return entries;
    }

    static double[][] column(double... entries) {
        return Arrays.stream(entries).mapToObj(Plants::vector).toArray(double[][]::new);
    }

    static RealMatrix matrix(double[][] rows) {
        return MatrixUtils.createRealMatrix(rows);
    }

    static double[] flat(RealMatrix matrix) {
        return Arrays.stream(matrix.getData()).flatMapToDouble(Arrays::stream).toArray();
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

    /** Its eigenvalues are at least 0.1. */
    static RealMatrix definite(Random random, int size) {
        return semidefinite(random, size, size)
                .add(MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(0.1));
    }

    /** The first numbers of generators with neighbouring seeds are alike, so the seed is scrambled. */
    static Random seeded(int seed) {
        return new Random(seed * 0x9E3779B97F4A7C15L);
    }

    /** Each step shrinks every state to 0.9 of its size or less. */
    static LinearModel stable(Random random, int states, int inputs) {
        RealMatrix a = gaussian(random, states, states);
        return LinearModel.discrete(
                a.scalarMultiply(0.9 / new SingularValueDecomposition(a).getNorm())
                        .getData(),
                gaussian(random, states, inputs).getData());
    }

    /** The state after 500 steps in closed loop. */
    static double[] settle(PredictiveController controller, LinearModel plant, double[] start, double[] reference) {
        double[] x = start;
        for (int step = 0; step < 500; step++) {
            x = plant.nextState(x, controller.calculate(x, reference));
        }
        return x;
    }

    static void assertRefused(ThrowingCallable call, String message) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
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
