package org.stagewise.control.internal.models;

import java.util.ArrayList;
import java.util.List;
import org.stagewise.control.internal.checks.Require;

/**
 * A table of responses {@code gain exp(-deadTime s) / (lag s + 1)} as states. Each is a part of one output. Responses
 * of an output that have the same lag share one, since no measurement could tell two integrators apart.
 */
record ProcessTable(Dynamics dynamics, double[][] c) {
    /** In steps. A response with this lag has ended, to the last digit, within any part of a step that counts. */
    private static final double NO_LAG = 1e-12;

    private record Part(int output, double lag) {}

    static ProcessTable of(double[][] gains, double[][] lags, double[][] deadTimes, double dt) {
        Require.rows("gains", gains, gains.length, gains.length == 0 ? 0 : gains[0].length);
        int inputs = gains[0].length;
        requireTimes("lags", lags, gains.length, inputs);
        requireTimes("deadTimes", deadTimes, gains.length, inputs);
        Require.matrix("deadTimes", deadTimes, gains.length, inputs);

        List<Part> parts = parts(gains, lags);
        double[][] a = new double[parts.size()][parts.size()];
        double[][] c = new double[gains.length][parts.size()];
        List<Channel> channels = new ArrayList<>();
        for (int state = 0; state < parts.size(); state++) {
            int output = parts.get(state).output();
            double lag = parts.get(state).lag();
            double rate = 1 / Math.max(lag, NO_LAG * dt);
            a[state][state] = -rate;
            c[output][state] = 1;
            for (int k = 0; k < inputs; k++) {
                if (gains[output][k] != 0 && lags[output][k] == lag) {
                    double[] effect = new double[parts.size()];
                    effect[state] = Double.isInfinite(lag) ? gains[output][k] : gains[output][k] * rate;
                    channels.add(new Channel(k, effect, deadTimes[output][k]));
                }
            }
        }
        return new ProcessTable(new Dynamics(a, inputs, List.copyOf(channels), dt), c);
    }

    private static List<Part> parts(double[][] gains, double[][] lags) {
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < gains.length; i++) {
            for (int k = 0; k < gains[i].length; k++) {
                Part part = new Part(i, Math.abs(lags[i][k])); // a record tells -0.0 from 0.0
                if (gains[i][k] != 0 && !parts.contains(part)) {
                    parts.add(part);
                }
            }
        }
        if (parts.isEmpty()) {
            throw Require.refusal("gains", "all are zero");
        }
        return parts;
    }

    private static void requireTimes(String name, double[][] times, int outputs, int inputs) {
        if (times.length != outputs) {
            throw Require.refusal(name, "expected " + outputs + " rows, as the gains have, found " + times.length);
        }
        for (int i = 0; i < outputs; i++) {
            Require.length(name + "[" + i + "]", times[i], inputs);
            for (int k = 0; k < inputs; k++) {
                if (!(times[i][k] >= 0)) {
                    throw Require.refusal(name, "entry [" + i + "][" + k + "] must be zero or more: " + times[i][k]);
                }
            }
        }
    }
}
