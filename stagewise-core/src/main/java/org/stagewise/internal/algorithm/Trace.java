package org.stagewise.internal.algorithm;

import org.jspecify.annotations.Nullable;
import org.stagewise.internal.newton.Factors;
import org.stagewise.internal.newton.NewtonSystem;

/** The figures of the last iteration, which are gathered only while someone listens. */
public final class Trace {
    private final NewtonSystem system;
    private final Optimality optimality;
    private final Iterate iterate;
    private @Nullable Runnable listener;
    private int number;
    private StepKind kind = StepKind.WHOLE;
    private double stepLength;

    Trace(NewtonSystem system, Optimality optimality, Iterate iterate) {
        this.system = system;
        this.optimality = optimality;
        this.iterate = iterate;
    }

    /** Sets what to run after each iteration. */
    public void setListener(@Nullable Runnable newListener) {
        listener = newListener;
        system.countChanges(newListener != null);
    }

    /** From 1. */
    public int number() {
        return number;
    }

    /** The kind of step. */
    public StepKind kind() {
        return kind;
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
        return system.changedRows();
    }

    /** Where the factors came from. */
    public Factors factors() {
        return system.factors();
    }

    void report(int iteration, StepKind current, double length) {
        if (listener != null) {
            number = iteration;
            kind = current;
            stepLength = length;
            optimality.measure(iterate);
            listener.run();
        }
    }
}
