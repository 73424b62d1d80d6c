package org.stagewise.control.internal.models;

import java.util.Arrays;
import java.util.List;
import org.stagewise.control.internal.checks.Require;
import org.stagewise.control.internal.matrices.Matrices;

/**
 * A and B for one step, with the past inputs that dead times call for as further states: those of the first input,
 * newest first, then those of the next. A dead time that ends within a step is exact: the older value acts until then,
 * and the newer one afterwards.
 */
final class SampledDynamics {
    /** Each step of dead time is a state, and the solver's work grows with the cube of their number. */
    private static final int LONGEST_DEAD_TIME = 1000;

    /** A dead time this close to a whole number of steps is one, as 0.3 / 0.1 is. */
    private static final double ROUND_OFF = 1e-9;

    private final Dynamics dynamics;
    private final int[] pastInputs;
    private final double[][] a;
    private final double[][] b;

    SampledDynamics(Dynamics dynamics) {
        this.dynamics = dynamics;
        pastInputs = new int[dynamics.inputs()];
        for (Channel channel : dynamics.channels()) {
            pastInputs[channel.input()] = Math.max(pastInputs[channel.input()], (int) Math.ceil(steps(channel)));
        }
        int states = dynamics.states() + Arrays.stream(pastInputs).sum();
        a = new double[states][states];
        b = new double[states][dynamics.inputs()];

        double[][] wholeStep = sample(dynamics.channels(), 1);
        for (int i = 0; i < dynamics.states(); i++) {
            System.arraycopy(wholeStep[i], 0, a[i], 0, dynamics.states());
        }
        for (int k = 0; k < dynamics.channels().size(); k++) {
            connect(dynamics.channels().get(k), wholeStep, dynamics.states() + k);
        }
        for (int input = 0; input < pastInputs.length; input++) {
            for (int age = 1; age <= pastInputs[input]; age++) {
                add(stateOf(input, age), input, age - 1, 1);
            }
        }
    }

    double[][] a() {
        return a;
    }

    double[][] b() {
        return b;
    }

    int[] pastInputs() {
        return pastInputs;
    }

    /** The state that holds an input of that many steps ago. */
    int stateOf(int input, int age) {
        return dynamics.states() + Arrays.stream(pastInputs, 0, input).sum() + age - 1;
    }

    private void connect(Channel channel, double[][] wholeStep, int column) {
        double steps = steps(channel);
        int age = (int) steps;
        double[][] restOfStep = steps > age ? sample(List.of(channel), 1 - (steps - age)) : null;
        for (int i = 0; i < dynamics.states(); i++) {
            double newer = restOfStep == null ? wholeStep[i][column] : restOfStep[i][dynamics.states()];
            add(i, channel.input(), age, newer);
            if (restOfStep != null) {
                add(i, channel.input(), age + 1, wholeStep[i][column] - newer);
            }
        }
    }

    private void add(int row, int input, int age, double effect) {
        if (age == 0) {
            b[row][input] += effect;
        } else {
            a[row][stateOf(input, age)] += effect;
        }
    }

    /** The rows of [A, the channels' effects] over a part of a step. */
    private double[][] sample(List<Channel> channels, double part) {
        int states = dynamics.states();
        double[][] effects = new double[states][channels.size()];
        Matrices.transpose(effects, channels.stream().map(Channel::effect).toArray(double[][]::new));
        if (dynamics.isDiscrete()) {
            double[][] given = new double[states][states + channels.size()];
            Matrices.assign(given, dynamics.a());
            Matrices.place(given, 0, states, Matrices.flat(effects), channels.size());
            return given;
        }
        double[][] sampled = ZeroOrderHold.sample(dynamics.a(), effects, part * dynamics.dt());
        if (!Matrices.isFinite(sampled)) {
            throw Require.refusal("dt", "the model overflows within one step of " + dynamics.dt());
        }
        return sampled;
    }

    private double steps(Channel channel) {
        double exact = dynamics.isDiscrete() ? channel.deadTime() : channel.deadTime() / dynamics.dt();
        double steps = Math.abs(exact - Math.rint(exact)) < ROUND_OFF ? Math.rint(exact) : exact;
        if (steps > LONGEST_DEAD_TIME) {
            throw refusal(channel, steps, "and at most " + LONGEST_DEAD_TIME + " are possible. Take longer steps.");
        }
        if (dynamics.isDiscrete() && steps != Math.rint(steps)) {
            throw refusal(channel, steps, "but a discrete model knows only whole ones. Give a continuous model.");
        }
        return steps;
    }

    private static IllegalArgumentException refusal(Channel channel, double steps, String reason) {
        return Require.refusal(
                "deadTimes", "that of input [" + channel.input() + "] is " + steps + " steps, " + reason);
    }
}
