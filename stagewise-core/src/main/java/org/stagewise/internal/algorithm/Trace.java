package org.stagewise.internal.algorithm;

import org.jspecify.annotations.Nullable;
import org.stagewise.internal.newton.Factors;

/** The figures of the last iteration, which are gathered only while someone listens. */
public final class Trace {
    private final Workspace work;
    private final Optimality optimality;
    private @Nullable Runnable listener;
    private int number;
    private Phase phase = Phase.WHOLE_STEPS;
    private double stepLength;

    Trace(Workspace work) {
        this.work = work;
        optimality = work.optimality;
    }

    /** Sets what to run after each iteration. */
    public void setListener(@Nullable Runnable newListener) {
        listener = newListener;
    }

    /** From 1. */
    public int number() {
        return number;
    }

    /** The phase that took the step. */
    public Phase phase() {
        return phase;
    }

    /** The part of the Newton step that was taken. */
    public double stepLength() {
        return stepLength;
    }

    /** In the user's units. */
    public double primalResidual() {
        return optimality.primal();
    }

    /** In the user's units. */
    public double dualResidual() {
        return optimality.dual();
    }

    /** The rows whose weight differed from that in the system before. */
    public int changedRows() {
        return work.system.changedRows();
    }

    /** Where the factors came from. */
    public Factors factors() {
        return work.system.factors();
    }

    void report(int iteration, Phase current, Strategy strategy) {
        if (listener != null) {
            number = iteration;
            phase = current;
            stepLength = strategy.stepLength();
            optimality.measure(work.iterate);
            listener.run();
        }
    }
}
