package org.stagewise.internal.algorithm;

import org.jspecify.annotations.Nullable;
import org.stagewise.internal.algorithm.Strategy.Progress;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.workers.Team;

/** The main loop: take a step of the present {@link Phase}, look for an answer, and move on when the phase stalls. */
public final class Qpalm {

    /** A start this large would overflow under the penalties. */
    private static final double WILD_START = 1e150;

    private final Workspace work;
    private final Options options;
    private final SemismoothNewton newton;
    private final InteriorRescue interior;
    private final Optimality optimality;
    private final Infeasibility infeasibility;
    private final Unboundedness unboundedness;
    private final Budget budget;
    private final Answer answer;
    private final Trace trace;
    private final WarmStart warmStart;
    private final FeedbackGain gain;
    private final Point best;
    private final double[] noLinearCost;
    private Phase phase = Phase.WHOLE_STEPS;
    private double bestMerit;
    private boolean cold = true;
    private boolean trustStart;

    /** Takes all the memory. */
    public Qpalm(Program program, Team team, Options options) {
        this.options = options;
        work = new Workspace(program, team, options.factorUpdates());
        Lagrangian lagrangian = new Lagrangian(work);
        newton = new SemismoothNewton(work, lagrangian, options.rescue());
        interior = new InteriorRescue(work);
        optimality = new Optimality(work, options);
        infeasibility = new Infeasibility(work, optimality);
        unboundedness = new Unboundedness(work);
        budget = new Budget(options);
        answer = new Answer(work, optimality);
        trace = new Trace(work, optimality);
        warmStart = new WarmStart(program, work.iterate);
        gain = new FeedbackGain(work, lagrangian);
        best = new Point(program.layout());
        noLinearCost = program.layout().newVariables();
    }

    /**
     * Solves from the {@link #warmStart}, and leaves the {@link #answer}. If that start is {@code knownSolved}, a
     * scaled residual that had stopped falling is not worked on again.
     */
    public Outcome solve(boolean knownSolved) {
        trustStart = knownSolved;
        return solve(Phase.WHOLE_STEPS, false);
    }

    /** Solves from a later phase, or on the fallback Newton system: paths that a warm-up must reach at will. */
    public Outcome solve(Phase first, boolean fallBack) {
        budget.begin();
        work.program.pack();
        work.system.beginSolve(fallBack);
        Outcome outcome = iterate(first, work.program.linearCost());
        if (outcome == Outcome.UNBOUNDED) {
            // A ray proves nothing unless some point is feasible, which the problem without its linear cost shows.
            work.iterate.clear();
            Outcome feasibility = iterate(first, noLinearCost);
            outcome = feasibility == Outcome.SOLVED ? Outcome.UNBOUNDED : feasibility;
        }
        conclude(outcome);
        return outcome;
    }

    /** Writes du_0/dx_0 at the last answer, which must be a solution of the present problem. False on a breakdown. */
    public boolean feedbackGain(double[][] into) {
        best.copyFrom(work.iterate);
        work.iterate.copyFrom(answer.point);
        work.iterate.refresh();
        boolean sound = gain.compute(into);
        work.iterate.copyFrom(best);
        return sound;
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

    private Outcome iterate(Phase first, double[] linearCost) {
        start(linearCost);
        enter(first);
        Outcome outcome = (trustStart ? holds(false) : isSolved()) ? Outcome.SOLVED : budget.exhaustion();
        trustStart = false;
        while (outcome == null) {
            Progress progress = strategy().step();
            outcome = progress == Progress.BREAKDOWN || !work.residuals.areFinite() ? recover() : judge(progress);
            outcome = outcome == null ? budget.exhaustion() : outcome;
        }
        return outcome;
    }

    private void start(double[] linearCost) {
        Iterate iterate = work.iterate;
        if (cold || work.scaling.isOutdated()) {
            work.scaling.update();
        }
        cold = false;
        work.proximal.reset();
        iterate.linearCost = linearCost;
        answer.point.linearCost = linearCost;
        if (work.residuals.isZeroOptimal(linearCost)
                || !(work.vectors.norm(iterate.values, work.scaling.inverseUnit()) < WILD_START)) {
            iterate.clear();
        }

        Answer.pinStart(work.program, iterate);
        iterate.refresh();
        work.residuals.calibrate(iterate);
        best.copyFrom(iterate);
        bestMerit = Double.POSITIVE_INFINITY;
    }

    /** The answer after a step, if there is one now. */
    private @Nullable Outcome judge(Progress progress) {
        countIteration();
        if (!hasSlid() && isSolved()) {
            return Outcome.SOLVED;
        }
        rememberIfBest();
        if (progress != Progress.INNER && infeasibility.isProven()) {
            return Outcome.INFEASIBLE;
        }
        if (unboundedness.isSuspected() && provesRay()) {
            return Outcome.UNBOUNDED;
        }
        return progress == Progress.EXHAUSTED || (hasSlid() && progress == Progress.OUTER) ? enterNextPhase() : null;
    }

    /**
     * Whole steps can slide very far along a flat direction. Even if that point is optimal, round-off there swamps the
     * tolerances, and the other kinds of step find a nearer one.
     */
    private boolean hasSlid() {
        return phase == Phase.WHOLE_STEPS && work.residuals.isFarOut() && work.scaling.hasFlatDirections();
    }

    private boolean provesRay() {
        if (unboundedness.isProvenByStep()) {
            return true;
        }
        if (budget.exhaustion() != null || !unboundedness.isWorthProjecting()) {
            return false;
        }
        boolean proven = unboundedness.isProvenByProjection();
        countIteration();
        return proven;
    }

    private void countIteration() {
        budget.countIteration();
        trace.report(budget.iterations(), phase, strategy());
    }

    /** After a breakdown: a stronger proximal term, or else the next phase from the best point. */
    private @Nullable Outcome recover() {
        if (work.residuals.areFinite() && work.proximal.strengthen()) {
            return null;
        }
        work.proximal.reset();
        work.iterate.copyFrom(best);
        work.iterate.refresh();
        work.residuals.measure(work.iterate);
        return enterNextPhase();
    }

    private @Nullable Outcome enterNextPhase() {
        Phase next = phase.next(options.rescue());
        if (next == Phase.EXHAUSTED) {
            return Outcome.NUMERICAL_FAILURE;
        }
        if (next == Phase.LINE_SEARCH) {
            work.iterate.copyFrom(best);
            work.iterate.clearMultipliers();
            work.iterate.refresh();
            work.residuals.measure(work.iterate);
            if (work.residuals.isFarOut()) {
                work.iterate.clear();
                work.iterate.refresh();
            }
        }
        enter(next);
        return null;
    }

    private void enter(Phase next) {
        phase = next;
        work.proximal.suit(phase);
        strategy().begin(phase);
        optimality.begin();
        infeasibility.begin();
        unboundedness.begin();
    }

    private Strategy strategy() {
        return phase.isInterior() ? interior : newton;
    }

    /** Under huge weights, clipping an input by its round-off can cost more than the tolerance. */
    private boolean isSolved() {
        return optimality.isPromising(phase) && (holds(true) || (optimality.isStagnant() && holds(false)));
    }

    private boolean holds(boolean clipInputs) {
        answer.take(work.iterate, clipInputs);
        return optimality.holds(answer.point);
    }

    private void rememberIfBest() {
        double merit = work.residuals.merit();
        if (merit <= bestMerit) {
            bestMerit = merit;
            best.copyFrom(work.iterate);
        }
    }

    /** Completes the answer, and leaves a starting point that cannot spoil the next solve. */
    private void conclude(Outcome outcome) {
        if (outcome != Outcome.SOLVED) {
            answer.point.linearCost = work.program.linearCost();
            // Where a conflict is proven, the iterate is close to the least squares of the violations.
            answer.take(outcome == Outcome.INFEASIBLE ? work.iterate : best, true);
            optimality.measure(answer.point);
        }
        answer.evaluate();
        switch (outcome) {
            case SOLVED -> work.iterate.copyFrom(answer.point);
            case ITERATION_LIMIT, TIME_LIMIT, CANCELLED -> newton.interrupt();
            case INFEASIBLE -> answer.point.copyMultipliersFrom(infeasibility.certificate);
            case UNBOUNDED -> answer.takeRay(unboundedness);
            case NUMERICAL_FAILURE -> work.system.invalidate();
        }
        if (outcome == Outcome.INFEASIBLE || outcome == Outcome.UNBOUNDED || outcome == Outcome.NUMERICAL_FAILURE) {
            work.iterate.clear();
            cold = true;
        }
    }
}
