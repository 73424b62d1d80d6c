package org.stagewise.control;

import java.util.Arrays;

/** The discrete-time model {@code x+ = A x + B u}. Immutable. */
public final class LinearModel {
    private final double[][] a;
    private final double[][] b;

    private LinearModel(double[][] a, double[][] b) {
        this.a = a;
        this.b = b;
    }

    /**
     * {@return the model {@code x+ = A x + B u}}
     *
     * @param a the rows of the square matrix A
     * @param b the rows of B, one for each state; an empty array if there is no input
     * @throws IllegalArgumentException for a wrong shape or a number that is not finite
     */
    public static LinearModel discrete(double[][] a, double[][] b) {
        if (a.length == 0) {
            throw Require.refusal("A", "a model needs at least one state");
        }
        double[][] inputRows = b.length == 0 ? new double[a.length][0] : b;
        Require.matrix("A", a, a.length, a.length);
        Require.matrix("B", inputRows, a.length, inputRows[0].length);
        return new LinearModel(Dense.copy(a), Dense.copy(inputRows));
    }

    /**
     * {@return the model {@code dx/dt = A x + B u}, sampled exactly with the input held over each step} A may be
     * singular, stiff or badly scaled.
     *
     * @param a the rows of the square matrix A
     * @param b the rows of B, one for each state; an empty array if there is no input
     * @param dt the length of a step, in the model's unit of time
     * @throws IllegalArgumentException for a wrong shape, a number that is not finite, a step that is not positive, or
     *     a model that overflows within one step
     */
    public static LinearModel continuous(double[][] a, double[][] b, double dt) {
        LinearModel rates = discrete(a, b);
        if (!(dt > 0 && Double.isFinite(dt))) {
            throw Require.refusal("dt", "must be positive and finite, found " + dt);
        }
        double[][] sampled = ZeroOrderHold.sample(rates.a, rates.b, dt);
        if (!Dense.isFinite(sampled)) {
            throw Require.refusal("dt", "the model overflows within one step of " + dt);
        }
        int states = rates.stateCount();
        return new LinearModel(columns(sampled, 0, states), columns(sampled, states, states + rates.inputCount()));
    }

    /** {@return the number of states} */
    public int stateCount() {
        return a.length;
    }

    /** {@return the number of inputs} */
    public int inputCount() {
        return b[0].length;
    }

    /** {@return a copy of the rows of the discrete-time A} */
    public double[][] stateMatrix() {
        return Dense.copy(a);
    }

    /** {@return a copy of the rows of the discrete-time B, one for each state} */
    public double[][] inputMatrix() {
        return Dense.copy(b);
    }

    private static double[][] columns(double[][] matrix, int from, int to) {
        return Arrays.stream(matrix)
                .map(row -> Arrays.copyOfRange(row, from, to))
                .toArray(double[][]::new);
    }
}
