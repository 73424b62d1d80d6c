package org.stagewise.control.internal.models;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stagewise.control.internal.checks.Require;
import org.stagewise.control.internal.matrices.Matrices;

/**
 * How the states move, as the user described it.
 *
 * @param dt the length of a step, or {@link #DISCRETE} if A and the channels are those of one step already
 */
record Dynamics(double[][] a, int inputs, List<Channel> channels, double dt) {
    static final double DISCRETE = 0;

    static Dynamics of(double[][] a, double[][] b, double dt) {
        if (a.length == 0) {
            throw Require.refusal("A", "a model needs at least one state");
        }
        double[][] rows = b.length == 0 ? new double[a.length][0] : b;
        int inputs = rows[0].length;
        Require.matrix("A", a, a.length, a.length);
        Require.matrix("B", rows, a.length, inputs);
        List<Channel> channels = IntStream.range(0, inputs)
                .mapToObj(k -> new Channel(
                        k, Arrays.stream(rows).mapToDouble(row -> row[k]).toArray(), 0))
                .toList();
        return new Dynamics(Matrices.copy(a), inputs, channels, dt);
    }

    static double step(double dt) {
        if (!(dt > 0 && Double.isFinite(dt))) {
            throw Require.refusal("dt", "must be positive and finite, found " + dt);
        }
        return dt;
    }

    int states() {
        return a.length;
    }

    boolean isDiscrete() {
        return dt == DISCRETE;
    }

    /** The same with a further dead time for each input. */
    Dynamics delayed(double[] deadTimes) {
        Require.vector("deadTimes", deadTimes, inputs);
        for (int k = 0; k < inputs; k++) {
            if (deadTimes[k] < 0) {
                throw Require.refusal("deadTimes", "entry [" + k + "] is negative: " + deadTimes[k]);
            }
        }
        List<Channel> later = channels.stream()
                .map(channel ->
                        new Channel(channel.input(), channel.effect(), channel.deadTime() + deadTimes[channel.input()]))
                .toList();
        return new Dynamics(a, inputs, later, dt);
    }
}
