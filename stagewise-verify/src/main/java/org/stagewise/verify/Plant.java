package org.stagewise.verify;

import java.util.Arrays;

/**
 * A sampled physical model in SI units, {@code x+ = A x + B u + c}, which rests at its operating point.
 *
 * @param rest the states of the operating point, which may be far from the origin
 * @param span how far each state typically moves from there
 * @param restInput the inputs of the operating point
 * @param inputSpan how far the actuators reach from there
 * @param outputs the states that a user would give a reference, such as positions and temperatures
 */
record Plant(
        double[][] a,
        double[][] b,
        double[] rest,
        double[] span,
        double[] restInput,
        double[] inputSpan,
        int[] outputs) {
    private static final int TAYLOR_TERMS = 14;

    /** Samples a continuous model (A B) with a zero-order hold. It counts in spans, and its time in steps. */
    static Plant sampled(
            double[][] model, double[] rest, double[] span, double[] restInput, double[] inputSpan, int[] outputs) {
        int states = span.length;
        int size = states + inputSpan.length;
        double[][] held = exponential(Matrices.of(size, size, (i, k) -> i < states ? model[i][k] : 0));
        return new Plant(
                Matrices.of(states, states, (i, k) -> i == k ? held[i][k] : span[i] * held[i][k] / span[k]),
                Matrices.of(states, inputSpan.length, (i, k) -> span[i] * held[i][states + k] / inputSpan[k]),
                rest,
                span,
                restInput,
                inputSpan,
                outputs);
    }

    int states() {
        return span.length;
    }

    int inputs() {
        return inputSpan.length;
    }

    boolean isOutput(int state) {
        return Arrays.stream(outputs).anyMatch(output -> output == state);
    }

    /** c. */
    double[] offset() {
        return Vectors.difference(rest, Vectors.sum(Matrices.times(a, rest), Matrices.times(b, restInput)));
    }

    /** The same plant, with its outputs measured from another origin. */
    Plant moved(double distance) {
        double[] moved = rest.clone();
        Arrays.stream(outputs).forEach(output -> moved[output] += distance);
        return new Plant(a, b, moved, span, restInput, inputSpan, outputs);
    }

    private static double[][] exponential(double[][] matrix) {
        int n = matrix.length;
        double norm = Vectors.norm(Vectors.joined(Arrays.asList(matrix))) * n;
        int halvings = Math.max(0, Math.getExponent(norm) + 2);
        double[][] sum = Matrices.of(n, n, (i, k) -> i == k ? 1 : 0);
        for (int term = TAYLOR_TERMS; term > 0; term--) {
            double[][] product = Matrices.product(matrix, sum);
            double factor = Math.scalb(1.0 / term, -halvings);
            sum = Matrices.of(n, n, (i, k) -> (i == k ? 1 : 0) + factor * product[i][k]);
        }
        for (int i = 0; i < halvings; i++) {
            sum = Matrices.product(sum, sum);
        }
        return sum;
    }
}
