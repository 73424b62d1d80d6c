package org.stagewise.control;

import static org.stagewise.control.Plants.matrix;

import java.util.Arrays;
import java.util.Random;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * A random continuous process as its model has it and as it really is. Each output has a slow mode of its own, which an
 * input of its own moves most, and sometimes a fast lag before it. Gains, rates and dead times are all a little wrong.
 *
 * @param steadyGain what the real plant's inputs add to the slow modes' rates once the lags have settled
 * @param poles the real rates of the slow modes
 */
record RandomProcess(LinearModel model, LinearModel plant, double[][] steadyGain, double[] poles) {
    /** What the first slow mode does by itself. */
    enum Kind {
        STABLE,
        INTEGRATING,
        UNSTABLE
    }

    private static final double GAIN_ERROR = 0.2;
    private static final double RATE_ERROR = 0.1;
    private static final double LONGEST_DEAD_TIME = 3;
    private static final double DEAD_TIME_ERROR = 0.1;

    static RandomProcess of(Random random, Kind kind, int outputs, int inputs) {
        double[] poles = random.doubles(outputs, -0.2, -0.03).toArray();
        poles[0] = switch (kind) {
            case STABLE -> poles[0];
            case INTEGRATING -> 0;
            case UNSTABLE -> random.nextDouble(0.005, 0.03);
        };
        double[][] gains = new double[outputs][inputs];
        for (int i = 0; i < outputs; i++) {
            for (int k = 0; k < inputs; k++) {
                double size = k % outputs == i ? random.nextDouble(0.1, 0.3) : random.nextDouble(0.03);
                gains[i][k] = random.nextBoolean() ? size : -size;
            }
        }
        double[] lagRates = random.doubles(random.nextInt(outputs + 1), 0.5, 2).toArray();
        double[] deadTimes = random.doubles(inputs, 0, LONGEST_DEAD_TIME).toArray();

        double[] realPoles = wrong(random, poles, RATE_ERROR);
        double[][] realGains =
                Arrays.stream(gains).map(row -> wrong(random, row, GAIN_ERROR)).toArray(double[][]::new);
        return new RandomProcess(
                sampled(poles, gains, lagRates).withDeadTimes(deadTimes),
                sampled(realPoles, realGains, wrong(random, lagRates, RATE_ERROR))
                        .withDeadTimes(wrong(random, deadTimes, DEAD_TIME_ERROR)),
                realGains,
                realPoles);
    }

    private static LinearModel sampled(double[] poles, double[][] gains, double[] lagRates) {
        int outputs = poles.length;
        int states = outputs + lagRates.length;
        double[][] a = new double[states][states];
        double[][] b = new double[states][gains[0].length];
        double[][] c = new double[outputs][states];
        for (int i = 0; i < outputs; i++) {
            a[i][i] = poles[i];
            c[i][i] = 1;
            if (i < lagRates.length) {
                double rate = lagRates[i];
                a[i][outputs + i] = 1;
                a[outputs + i][outputs + i] = -rate;
                b[outputs + i] =
                        Arrays.stream(gains[i]).map(gain -> gain * rate).toArray();
            } else {
                b[i] = gains[i];
            }
        }
        return LinearModel.continuous(a, b, 1).withOutputs(c);
    }

    private static double[] wrong(Random random, double[] values, double error) {
        return Arrays.stream(values)
                .map(value -> value * (1 + random.nextDouble(-error, error)))
                .toArray();
    }

    /** The least inputs that hold the real plant's outputs there. */
    double[] inputsToHold(double[] outputs) {
        double[] rates = new double[outputs.length];
        Arrays.setAll(rates, i -> -poles[i] * outputs[i]);
        return new SingularValueDecomposition(matrix(steadyGain))
                .getSolver()
                .getInverse()
                .operate(rates);
    }
}
