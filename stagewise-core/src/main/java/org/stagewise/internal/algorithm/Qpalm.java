package org.stagewise.internal.algorithm;

import org.jspecify.annotations.Nullable;
import org.stagewise.internal.algorithm.Strategy.Progress;

/** The main loop: take a step of the present {@link Phase}, look for an answer, and move on when the phase stalls. */
final class Qpalm {
    /** A start this large would overflow under the penalties. */
    private static final double WILD_START = 1e150;

    private final Workspace work;
    private final Iterate iterate;
    private final Residuals residuals;
    private final Optimality optimality;
    private final boolean rescue;
    private final Budget budget;
    private final Answer answer;
    private final Trace trace;
    private final SemismoothNewton newton;
    private final InteriorRescue interior;
    private final Infeasibility infeasibility;
    private final Unboundedness unboundedness;
    private final Point best;
    private double bestMerit;
    private Phase phase = Phase.WHOLE_STEPS;

    Qpalm(Workspace work, boolean rescue, Budget budget, Answer answer, Trace trace) {
        this.work = work;
        this.rescue = rescue;
        this.budget = budget;
        this.answer = answer;
        this.trace = trace;
        iterate = work.iterate;
        residuals = work.residuals;
        optimality = work.optimality;
        newton = new SemismoothNewton(work, rescue);
        interior = new InteriorRescue(work);
        infeasibility = new Infeasibility(work);
        unboundedness = new Unboundedness(work);
        best = new Point(work.layout);
    }

    /** Runs from the present iterate. */
    Outcome minimise(double[] linearCost, Phase first, boolean knownSolved) {
        start(linearCost);
        enter(first);
        Outcome outcome = (knownSolved ? holds(false) : isSolved()) ? Outcome.SOLVED : budget.exhaustion();
        while (outcome == null) {
            Progress progress = strategy().step();
            outcome = progress == Progress.BREAKDOWN || !residuals.areFinite() ? recover() : judge(progress);
            outcome = outcome == null ? budget.exhaustion() : outcome;
        }
        return outcome;
    }

    /** Gives the answer a point, unless it holds the solution already, and the certificate if there is one. */
    void completeAnswer(Outcome outcome) {
        if (outcome != Outcome.SOLVED) {
            // Where a conflict is proven, the iterate is close to the least squares of the violations.
            answer.take(outcome == Outcome.INFEASIBLE ? iterate : best, work.program.linearCost(), true);
            optimality.measure(answer.point);
        }
        answer.evaluate();
        if (outcome == Outcome.INFEASIBLE) {
            answer.point.copyMultipliersFrom(infeasibility.certificate);
        } else if (outcome == Outcome.UNBOUNDED) {
            answer.takeRay(unboundedness);
        }
    }

    /** Leaves the iterate fit for a new start. */
    void interrupt() {
        newton.interrupt();
    }

    private void start(double[] linearCost) {
        work.proximal.reset();
        iterate.linearCost = linearCost;
        double size = work.vectors.norm(iterate.values, work.scaling.inverseUnit());
        if (!(size < WILD_START) || residuals.isZeroOptimal(linearCost)) {
            iterate.clear();
        }
        Answer.pinStart(work.program, iterate);
        iterate.refresh();
        residuals.calibrate(iterate);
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

    /** After a breakdown: a stronger proximal term, or else the next phase from the best point. */
    private @Nullable Outcome recover() {
        if (residuals.areFinite() && work.proximal.strengthen()) {
            return null;
        }
        work.proximal.reset();
        returnToBest();
        return enterNextPhase();
    }

    private @Nullable Outcome enterNextPhase() {
        Phase next = phase.next(rescue);
        if (next == Phase.EXHAUSTED) {
            return Outcome.NUMERICAL_FAILURE;
        }
        if (next == Phase.LINE_SEARCH) {
            returnToBest();
            iterate.clearMultipliers();
            if (residuals.isFarOut()) {
                iterate.clear();
            }
            iterate.refresh();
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
        answer.take(iterate, iterate.linearCost, clipInputs);
        return optimality.holds(answer.point);
    }

    /**
     * Whole steps can slide very far along a flat direction. Even if that point is optimal, round-off there swamps the
     * tolerances, and the other kinds of step find a nearer one.
     */
    private boolean hasSlid() {
        return phase == Phase.WHOLE_STEPS && residuals.isFarOut() && work.scaling.hasFlatDirections();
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

    private void rememberIfBest() {
        if (residuals.merit() <= bestMerit) {
            bestMerit = residuals.merit();
            best.copyFrom(iterate);
        }
    }

    private void returnToBest() {
        iterate.copyFrom(best);
        iterate.refresh();
        residuals.measure(iterate);
    }
}
