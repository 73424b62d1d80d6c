package org.stagewise.internal.algorithm;

import org.stagewise.internal.model.Operators;
import org.stagewise.internal.model.Program;

/**
 * The steps of QPALM. The inner loop minimises the augmented Lagrangian by semismooth Newton steps; whenever it has,
 * the outer loop takes over the multipliers, and raises the penalty of the rows whose violation did not fall enough.
 */
final class SemismoothNewton {
    /**
     * An outer iteration should bring the violation down to this part. The k-th inner problem is solved once its
     * gradient is the violation times this to the power k.
     */
    private static final double REQUIRED_FALL = 0.05;

    /**
     * The outer iterations allowed without halving the residual, once nothing is left to adapt. The line search has
     * nothing to give way to.
     */
    private static final int WHOLE_PATIENCE = 2;

    private static final int SEARCH_PATIENCE = 50;

    private final Iterate iterate;
    private final Residuals residuals;
    private final Proximal proximal;
    private final Step step;
    private final Lagrangian lagrangian;
    private final Optimality optimality;
    private final LineSearch lineSearch;
    private final WholeStepWatch watch = new WholeStepWatch();

    private boolean searching;
    private boolean centred;
    private boolean freed;
    private double length;
    private double innerTolerance;
    private double earlierPrimal;
    private double earlierDual;
    private double residualToHalve;
    private int idleOuterIterations;
    private int innerProblems;

    SemismoothNewton(
            Program program,
            Operators operators,
            Iterate iterate,
            Residuals residuals,
            Proximal proximal,
            Step step,
            Lagrangian lagrangian,
            Optimality optimality) {
        this.optimality = optimality;
        this.iterate = iterate;
        this.residuals = residuals;
        this.proximal = proximal;
        this.step = step;
        this.lagrangian = lagrangian;
        lineSearch = new LineSearch(program, operators, lagrangian, proximal);
    }

    /** Prepares for whole steps. The first of each inner problem holds the rows that have a multiplier. */
    void beginWholeSteps(boolean finishing) {
        watch.begin(finishing);
        resumeWholeSteps();
    }

    /** The same, with no fresh patience. */
    void resumeWholeSteps() {
        lagrangian.penalties.makeLarge(iterate.y, residuals.size());
        searching = false;
        begin();
    }

    void beginLineSearch() {
        proximal.reset();
        lagrangian.penalties.makeSmall();
        searching = true;
        begin();
    }

    private void begin() {
        centred = false;
        earlierPrimal = Double.POSITIVE_INFINITY;
        earlierDual = Double.POSITIVE_INFINITY;
        residualToHalve = Double.POSITIVE_INFINITY;
        idleOuterIterations = 0;
        innerProblems = 0;
        innerTolerance = REQUIRED_FALL;
    }

    Progress step() {
        if (!centred) {
            // The products carry little round-off from the first inner problem, and the second is usually the last.
            if (innerProblems++ != 1) {
                iterate.refreshIfMoved();
            }
            lagrangian.recentre();
            if (!searching) {
                lagrangian.holdRowsWithMultipliers();
            }
            if (idleOuterIterations > 0) {
                optimality.ignoreRoundOff(iterate);
            }
            watch.beginInnerProblem();
            centred = true;
        }
        if (!step.factor(lagrangian.weights)
                || !step.solve(iterate.stationarity, iterate.defect, residuals.negligible())) {
            abandonInnerProblem();
            return Progress.BREAKDOWN;
        }
        length = chooseLength();
        iterate.advance(step, length);
        int changedRows = lagrangian.advance(step.values(), length);
        boolean exact = changedRows == 0 && length == 1;
        if (!searching && exact) {
            lagrangian.balanceHeldInputs();
        } else if (!searching) {
            lagrangian.holdRowsThatJumped();
        }
        residuals.measure(iterate);
        if (exact || isNearMinimum()) {
            return finishOuterIteration();
        }
        return !searching && watch.givesUp(changedRows, lagrangian.pullsOnlyInputs(), lagrangian.hasChangedSoftRow())
                ? Progress.STALLED
                : Progress.INNER;
    }

    /** Whether the last step ended an outer iteration. */
    boolean hasSolvedInnerProblem() {
        return !centred;
    }

    /** Whether the last outer iteration took away something that held the steps back. */
    boolean hasFreedTheSteps() {
        return freed;
    }

    double stepLength() {
        return length;
    }

    /** Gives the iterate the multipliers of the last outer iteration, which are fit for a new start. */
    void abandonInnerProblem() {
        if (centred) {
            lagrangian.restoreCentre();
            centred = false;
        }
    }

    private double chooseLength() {
        if (searching) {
            return lineSearch.bestLength(step.values(), Double.POSITIVE_INFINITY);
        }
        return watch.asksForCaution() ? lineSearch.bestLength(step.values(), 1) : 1;
    }

    /**
     * Near a solution, rows that touch a limit without pulling change piece with every round-off, which is no stall.
     */
    private boolean isNearMinimum() {
        return residuals.dual() <= innerTolerance * residuals.primal()
                || (!searching && residuals.relative() <= Residuals.TIGHTEST);
    }

    private Progress finishOuterIteration() {
        double primal = residuals.primal();
        double dual = residuals.dual();
        boolean raised = primal > REQUIRED_FALL * earlierPrimal && raisePenalties();
        boolean limitsAreMet = !raised && residuals.relativePrimal() <= Residuals.TIGHTEST;
        boolean heldBack =
                dual > REQUIRED_FALL * earlierDual && (limitsAreMet || dual > primal - residuals.negligible());
        freed = heldBack && freeTheSteps();
        earlierPrimal = primal;
        earlierDual = dual;
        innerTolerance *= REQUIRED_FALL;
        centred = false;

        double residual = Math.max(primal, dual);
        if (residual < residualToHalve / 2) {
            residualToHalve = residual;
            idleOuterIterations = 0;
        } else {
            idleOuterIterations = raised || freed ? 1 : idleOuterIterations + 1;
        }
        return idleOuterIterations > (searching ? SEARCH_PATIENCE : WHOLE_PATIENCE) ? Progress.STALLED : Progress.OUTER;
    }

    /** Raises those of the rows that lag, and says whether any rose. */
    private boolean raisePenalties() {
        // What is nothing in the scaled units may still be too much for a row in the user's.
        return residuals.relativePrimal() > Residuals.TIGHTEST
                ? lagrangian.raisePenalties(residuals.rows, REQUIRED_FALL * residuals.primal())
                : lagrangian.raisePenalties(optimality.missedRows(iterate), 0);
    }

    /** Takes away the proximal term, and last of all the factors' round-off, which acts as another. */
    private boolean freeTheSteps() {
        return proximal.weaken() || (idleOuterIterations >= WHOLE_PATIENCE && step.sharpen());
    }
}
