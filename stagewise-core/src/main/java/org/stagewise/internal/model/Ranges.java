package org.stagewise.internal.model;

import java.util.Arrays;

/**
 * How far each signal can move within the horizon. An input ranges over its bounds, or as far as carries a state across
 * its own in one step. A state ranges as far as the inputs drive it, within its bounds.
 */
final class Ranges {
    /** A state may be moved by x0 or an offset, however weak its inputs: it keeps this part of its bounds' width. */
    private static final double LEAST_PART = 1e-4;

    private final Program program;
    private final PackedMatrices dynamics;
    private final SignalSurvey signals;
    private final double[] range;
    private final double[] widths;
    private double[] state;
    private double[] next;
    private long revision;

    Ranges(Program program, SignalSurvey signals) {
        this.program = program;
        dynamics = program.matrices(Part.DYNAMICS);
        this.signals = signals;
        range = new double[signals.count()];
        widths = new double[signals.count()];
        state = new double[program.layout().largestStates()];
        next = state.clone();
    }

    /** The range of a signal, or zero if nothing limits it. */
    double of(int signal) {
        return range[signal];
    }

    /** Whether a signal is a state that the inputs cannot drive across its bounds. */
    boolean isLimitedByInputs(int signal) {
        return signal < signals.first(Group.INPUTS, 0) && range[signal] != widths[signal];
    }

    /** Follows the survey. */
    void update() {
        boolean same = revision == program.revision();
        for (int signal = 0; signal < range.length; signal++) {
            same &= widths[signal] == signals.width(signal);
            widths[signal] = signals.width(signal);
        }
        revision = program.revision();
        if (same) {
            return;
        }
        System.arraycopy(widths, 0, range, 0, range.length);
        for (int j = 0; j + 1 < program.stageCount(); j++) {
            limitInputs(j);
        }
        followStepResponse();
    }

    private void limitInputs(int j) {
        StageSizes stage = program.stage(j);
        for (int i = 0, input = signals.first(Group.INPUTS, j); i < stage.inputs(); i++, input++) {
            for (int k = 0; k < stage.nextStates(); k++) {
                double width = widths[signals.first(Group.STATES, j + 1) + k];
                double gain = Math.abs(dynamics.entry(j, k, Group.INPUTS, i));
                range[input] = width > 0 && width < gain * range[input] ? width / gain : range[input];
            }
        }
    }

    private void followStepResponse() {
        int stateSignals = signals.first(Group.INPUTS, 0);
        Arrays.fill(range, 0, stateSignals, 0);
        Arrays.fill(state, 0);
        for (int j = 0; j + 1 < program.stageCount(); j++) {
            int signal = signals.first(Group.STATES, j + 1);
            for (int k = 0; k < program.stage(j).nextStates(); k++, signal++) {
                double sum = response(j, k);
                next[k] = widths[signal] > 0 ? Math.max(-widths[signal], Math.min(widths[signal], sum)) : sum;
                range[signal] = Math.max(range[signal], Math.abs(next[k]));
            }
            double[] reached = next;
            next = state;
            state = reached;
        }
        for (int j = 0; j + 1 < program.stageCount(); j++) {
            followDrivingStates(j);
        }
        for (int signal = 0; signal < stateSignals; signal++) {
            double least = LEAST_PART * widths[signal];
            range[signal] = Double.isFinite(range[signal]) ? Math.max(range[signal], least) : widths[signal];
        }
    }

    /**
     * A signal that the inputs move at some stages may drive a state at another, which the response then misses. That
     * state would get a tiny unit and hand it on to the signal, whose moves would excuse errors in all others.
     */
    private void followDrivingStates(int j) {
        int driven = signals.first(Group.STATES, j + 1);
        for (int k = 0; k < program.stage(j).nextStates(); k++, driven++) {
            boolean missed = range[driven] < LEAST_PART * widths[driven];
            for (int i = 0; missed && i < program.stage(j).states(); i++) {
                int driver = signals.first(Group.STATES, j) + i;
                double gain = Math.abs(dynamics.entry(j, k, Group.STATES, i));
                if (driver != driven && gain > 0) {
                    range[driven] = Math.max(range[driven], Math.min(widths[driven], gain * range[driver]));
                }
            }
        }
    }

    /** A next state of the step response. It is NaN if an input without bounds reaches it. */
    private double response(int j, int k) {
        double sum = 0;
        for (int i = 0; i < program.stage(j).states(); i++) {
            double gain = dynamics.entry(j, k, Group.STATES, i);
            sum += gain == 0 ? 0 : gain * state[i];
        }
        for (int i = 0, input = signals.first(Group.INPUTS, j);
                i < program.stage(j).inputs();
                i++, input++) {
            double gain = dynamics.entry(j, k, Group.INPUTS, i);
            // Unequal parts of their ranges keep opposed inputs from cancelling.
            sum += gain == 0 ? 0 : range[input] > 0 ? gain * range[input] / (1 + i % 3 * 0.6) : Double.NaN;
        }
        return sum;
    }
}
