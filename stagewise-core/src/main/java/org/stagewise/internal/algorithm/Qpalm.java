package org.stagewise.internal.algorithm;

import org.jspecify.annotations.Nullable;
import org.stagewise.internal.newton.NewtonSystem;

/**
 * The iteration, with its one rule: a kind of step goes on until it stalls, and then gives way to the next in the order
 * of {@link StepKind}. Interior steps hand back to whole steps whenever the active rows stand out, and go on from where
 * they were if that was too early.
 */
final class Qpalm {
    /** Where interior steps stand in this solve. */
    private enum Interior {
        UNUSED,
        STARTED,
        /** They were started on the problem as it was before a change. */
        OUTDATED
    }

    private final NewtonSystem system;
    private final Iterate iterate;
    private final Residuals residuals;
    private final Proximal proximal;
    private final SemismoothNewton newton;
    private final InteriorPoint interior;
    private final Splitting splitting;
    private final Termination termination;
    private final Budget budget;
    private final Trace trace;
    private final boolean mayUseInterior;

    /** The point that interior steps take up if whole steps stall. */
    private final Point retreat;

    private final Point best;
    private double bestMerit;

    /** How far from rest interior steps last handed over, or zero. */
    private double sizeAtHandOver;

    private StepKind kind = StepKind.WHOLE;
    private Interior interiorState = Interior.UNUSED;
    private boolean atRest;
    private boolean atMinimum;

    /** Whether the next step is the first, and has no guess of the active rows. {@link Splitting} may then make one. */
    private boolean unguided;

    private boolean splitsNext;

    Qpalm(
            Steps steps,
            NewtonSystem system,
            Termination termination,
            Budget budget,
            Trace trace,
            boolean mayUseInterior) {
        this.system = system;
        this.termination = termination;
        this.budget = budget;
        this.trace = trace;
        this.mayUseInterior = mayUseInterior;
        iterate = steps.iterate();
        residuals = steps.residuals();
        proximal = steps.proximal();
        newton = steps.newton();
        interior = steps.interior();
        splitting = steps.splitting();
        retreat = new Point(iterate);
        best = new Point(iterate);
    }

    /** Prepares a solve from the iterate, which is either a guess or the plant at rest. */
    void start(boolean fromRest) {
        startAgain(fromRest);
        forgetBest();
    }

    /** The same on a problem that has had a solve, whose best iterate stands until a better one comes. */
    void startAgain(boolean fromRest) {
        takeUpProblem();
        iterate.saveTo(retreat);
        atRest = fromRest;
        unguided = mayUseInterior && !iterate.hasMultipliers();
        interiorState = Interior.UNUSED;
        sizeAtHandOver = 0;
        kind = StepKind.WHOLE;
        newton.beginWholeSteps(false);
    }

    /** Makes the iterate of an unfinished solve fit to be shifted, or to meet a changed problem. */
    void interrupt() {
        if (kind != StepKind.INTERIOR) {
            newton.abandonInnerProblem();
        }
        interiorState = interiorState == Interior.UNUSED ? Interior.UNUSED : Interior.OUTDATED;
    }

    /** Prepares to go on after {@link #interrupt}, with the same kind of step. */
    void resume() {
        takeUpProblem();
        forgetBest();
        switch (kind) {
            case WHOLE -> newton.resumeWholeSteps();
            case INTERIOR -> takeUpInterior();
            case LINE_SEARCH -> newton.beginLineSearch();
        }
    }

    /** Takes steps until there is an outcome. After a limit, another call goes on as if there had been none. */
    Outcome run() {
        Outcome outcome = budget.exhaustion();
        while (outcome == null) {
            outcome = step();
        }
        return outcome;
    }

    /** Takes at most so many steps, with no line search, and leaves the best iterate if none solves the problem. */
    void runAtMost(int steps) {
        Outcome outcome = budget.exhaustion();
        for (int k = 0; outcome == null && k < steps && kind != StepKind.LINE_SEARCH; k++) {
            outcome = step();
        }
        if (outcome != Outcome.SOLVED) {
            returnTo(best);
        }
    }

    /** Whether the iterate minimises an augmented Lagrangian, and so nearly the squares of any violations. */
    boolean isAtMinimum() {
        return atMinimum;
    }

    /**
     * Makes a solution the next solve's guess. Interior steps leave a small multiplier on every free row, and whole
     * steps would hold them all.
     */
    void inherit(Point solution) {
        iterate.load(solution);
        if (kind == StepKind.INTERIOR) {
            interior.handOver();
        }
    }

    /** Whether interior steps have found that the guess was wrong about too many rows for whole steps. */
    boolean hasChangedManyRows() {
        return interiorState != Interior.UNUSED && interior.changedSides() > WholeStepWatch.MANY_ROWS;
    }

    /** Passes over the kinds of step before this one. */
    void skipTo(StepKind first) {
        while (kind.compareTo(first) < 0) {
            giveWay();
        }
    }

    /** Takes a step of {@link Splitting} from a cold start, if a solve ever could. */
    void rehearseSplitting() {
        splitsNext = unguided;
        runAtMost(splitsNext ? 1 : 0);
    }

    /** The iterate that came closest to feasibility. It is of no use once a solve has succeeded. */
    Point best() {
        return best;
    }

    /** A point that must be shifted with the iterate of an unfinished solve. */
    Point retreat() {
        return retreat;
    }

    private @Nullable Outcome step() {
        Progress progress = splitsNext ? split() : stepOfKind();
        splitsNext = unguided && kind == StepKind.WHOLE && progress == Progress.INNER && splitting.isCalledFor();
        unguided = false;
        Outcome outcome = progress == Progress.BREAKDOWN || !residuals.areFinite() ? recover() : follow(progress);
        return outcome == null ? budget.exhaustion() : outcome;
    }

    private Progress stepOfKind() {
        return kind == StepKind.INTERIOR ? interior.step() : newton.step();
    }

    /** Whole steps start again from the inputs that splitting finds saturated. */
    private Progress split() {
        if (!splitting.guess()) {
            return Progress.BREAKDOWN;
        }
        residuals.measure(iterate);
        newton.beginWholeSteps(false);
        return Progress.INNER;
    }

    private @Nullable Outcome follow(Progress progress) {
        countIteration();
        atMinimum = kind != StepKind.INTERIOR && progress == Progress.OUTER;
        if (atMinimum && newton.hasFreedTheSteps()) {
            termination.forgetStagnation();
        }
        // Whole steps slide far along a direction without cost, to where round-off would hide any error.
        boolean slid = kind == StepKind.WHOLE && residuals.hasSlidAwayFrom(sizeAtHandOver);
        if (!slid && termination.isSolved()) {
            return Outcome.SOLVED;
        }
        remember();
        Outcome proven = progress == Progress.INNER ? null : termination.judgeMultipliers(kind, progress);
        if (proven != null) {
            return proven;
        }
        if (provesRay()) {
            return Outcome.UNBOUNDED;
        }
        if (!slid && hasStalledAtRoundOff(progress) && termination.meetsConditions()) {
            return Outcome.SOLVED;
        }
        if (progress == Progress.IDENTIFIED) {
            iterate.saveTo(retreat);
            sizeAtHandOver = residuals.size();
            interior.handOver();
            enter(StepKind.WHOLE);
            newton.beginWholeSteps(true);
        }
        return progress == Progress.STALLED || slid ? giveWay() : null;
    }

    private boolean hasStalledAtRoundOff(Progress progress) {
        return progress == Progress.STALLED
                && kind == StepKind.WHOLE
                && newton.hasSolvedInnerProblem()
                && residuals.relative() <= Termination.LOOSEST;
    }

    private @Nullable Outcome giveWay() {
        if (kind == StepKind.WHOLE && mayUseInterior) {
            returnTo(retreat);
            takeUpInterior();
            enter(StepKind.INTERIOR);
            return null;
        }
        returnTo(best);
        if (kind == StepKind.LINE_SEARCH) {
            return termination.meetsConditions() ? Outcome.SOLVED : Outcome.NUMERICAL_FAILURE;
        }
        if (kind == StepKind.WHOLE || termination.hasSeenMultipliersGrow()) {
            // They are violations times huge penalties, which the small ones of the line search would take long to
            // undo.
            iterate.clearMultipliers();
            iterate.refresh();
        }
        newton.beginLineSearch();
        enter(StepKind.LINE_SEARCH);
        return null;
    }

    private @Nullable Outcome recover() {
        if (residuals.areFinite() && proximal.strengthen()) {
            return null;
        }
        proximal.reset();
        return giveWay();
    }

    private void takeUpProblem() {
        unguided = false;
        splitsNext = false;
        proximal.reset();
        iterate.pinStart();
        iterate.refresh();
        residuals.calibrate(iterate);
        termination.begin();
    }

    private void forgetBest() {
        iterate.saveTo(best);
        bestMerit = Double.POSITIVE_INFINITY;
    }

    private void takeUpInterior() {
        system.expectAllToChange();
        if (interiorState == Interior.UNUSED) {
            interior.start();
        } else if (interiorState == Interior.OUTDATED) {
            interior.restart();
        }
        interiorState = Interior.STARTED;
    }

    private void remember() {
        if (residuals.merit() <= bestMerit) {
            bestMerit = residuals.merit();
            iterate.saveTo(best);
        }
        if (atRest && !residuals.isFarOut() && residuals.isWithinReach()) {
            // The first step meets the dynamics and shows the size of the answer, which the plant at rest does not.
            iterate.saveValuesTo(retreat);
        }
        atRest = false;
    }

    /** A projection costs as much as a step, and counts as one. */
    private boolean provesRay() {
        if (!termination.suspectsRay()) {
            return false;
        }
        if (termination.lastStepIsRay()) {
            return true;
        }
        boolean worthwhile = budget.exhaustion() == null && termination.isWorthProjecting();
        while (worthwhile) {
            boolean proven = termination.projectsToRay();
            countIteration();
            if (proven) {
                return true;
            }
            worthwhile = budget.exhaustion() == null && termination.isWorthProjectingAgain();
        }
        return false;
    }

    private void enter(StepKind next) {
        kind = next;
        splitsNext = false;
        termination.beginKindOfStep();
    }

    private void countIteration() {
        budget.countIteration();
        trace.report(
                budget.iterations(), kind, kind == StepKind.INTERIOR ? interior.stepLength() : newton.stepLength());
    }

    private void returnTo(Point point) {
        iterate.load(point);
        iterate.pinStart();
        iterate.refresh();
        residuals.measure(iterate);
    }
}
