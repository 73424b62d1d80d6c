package org.stagewise;

import org.stagewise.internal.algorithm.Trace;

/** The algorithm's trace, in the words of the public API. */
record IterationView(Trace trace) implements Iteration {
    @Override
    public int number() {
        return trace.number();
    }

    @Override
    public Step step() {
        return switch (trace.kind()) {
            case WHOLE -> Step.WHOLE;
            case INTERIOR -> Step.INTERIOR;
            case LINE_SEARCH -> Step.LINE_SEARCH;
        };
    }

    @Override
    public double stepLength() {
        return trace.stepLength();
    }

    @Override
    public double primalResidual() {
        return trace.primalResidual();
    }

    @Override
    public double dualResidual() {
        return trace.dualResidual();
    }

    @Override
    public int changedRows() {
        return trace.changedRows();
    }

    @Override
    public Factors factors() {
        return switch (trace.factors()) {
            case KEPT -> Factors.KEPT;
            case UPDATED -> Factors.UPDATED;
            case FACTORED, BROKEN -> Factors.FACTORED;
        };
    }
}
