package org.stagewise.internal.algorithm;

import org.stagewise.internal.model.Program;
import org.stagewise.internal.workers.Team;

/** Runs {@link Qpalm} solve after solve: it hands back an answer, and decides what the next solve inherits. */
public final class Engine {
    private final Workspace work;
    private final Budget budget;
    private final Answer answer;
    private final Trace trace;
    private final Qpalm qpalm;
    private final WarmStart warmStart;
    private final FeedbackGain gain;
    private boolean cold = true;

    /** Takes all the memory. */
    public Engine(Program program, Team team, Options options) {
        work = new Workspace(program, team, options);
        budget = new Budget(options);
        answer = new Answer(work);
        trace = new Trace(work);
        qpalm = new Qpalm(work, options.rescue(), budget, answer, trace);
        warmStart = new WarmStart(program, work.iterate);
        gain = new FeedbackGain(work);
    }

    /**
     * Solves from the {@link #warmStart}, and leaves the {@link #answer}. If that start is {@code knownSolved}, a
     * scaled residual that had stopped falling is not worked on again.
     */
    public Outcome solve(boolean knownSolved) {
        return solve(Phase.WHOLE_STEPS, false, knownSolved);
    }

    /** Solves from a later phase, or on the fallback Newton system: paths that a warm-up must reach at will. */
    public void rehearse(Phase first, boolean fallBack) {
        solve(first, fallBack, false);
    }

    /** Writes du_0/dx_0 at the last answer, which must be a solution of the present problem. False on a breakdown. */
    public boolean feedbackGain(double[][] into) {
        return gain.compute(answer.point, into);
    }

    /** Forgets the starting point and the factors. */
    public void reset() {
        work.iterate.clear();
        work.system.invalidate();
        cold = true;
    }

    /** Stops the solve in progress. Any thread may call this. */
    public void cancel() {
        budget.cancel();
    }

    /** Where the next solve starts. */
    public WarmStart warmStart() {
        return warmStart;
    }

    /** What the last solve found. */
    public Answer answer() {
        return answer;
    }

    /** The figures of the last iteration. */
    public Trace trace() {
        return trace;
    }

    /** The steps of the last solve. */
    public int iterations() {
        return budget.iterations();
    }

    /** Its factorizations. */
    public int factorizations() {
        return work.system.factorizations();
    }

    /** Its factor updates. */
    public int factorUpdates() {
        return work.system.updates();
    }

    /** The weight of each row's multiplier in the scaled units. */
    public double[] rowUnits() {
        return work.scaling.unit();
    }

    private Outcome solve(Phase first, boolean fallBack, boolean knownSolved) {
        budget.begin();
        work.program.pack();
        work.system.beginSolve(fallBack);
        if (cold || work.scaling.isOutdated()) {
            work.scaling.update();
        }
        cold = false;
        Outcome outcome = qpalm.minimise(work.program.linearCost(), first, knownSolved);
        if (outcome == Outcome.UNBOUNDED) {
            // A ray proves nothing unless some point is feasible, which the problem without its linear cost shows.
            work.iterate.clear();
            Outcome feasibility = qpalm.minimise(work.noVariables, first, false);
            outcome = feasibility == Outcome.SOLVED ? Outcome.UNBOUNDED : feasibility;
        }
        qpalm.completeAnswer(outcome);
        chooseNextStart(outcome);
        return outcome;
    }

    /** An interrupted solve may go on. One that found no trajectory leaves nothing that could spoil the next. */
    private void chooseNextStart(Outcome outcome) {
        switch (outcome) {
            case SOLVED -> work.iterate.copyFrom(answer.point);
            case ITERATION_LIMIT, TIME_LIMIT, CANCELLED -> qpalm.interrupt();
            case INFEASIBLE, UNBOUNDED, NUMERICAL_FAILURE -> reset();
        }
    }
}
