package org.stagewise.internal.algorithm;

import org.jspecify.annotations.Nullable;
import org.stagewise.internal.certificate.Infeasibility;
import org.stagewise.internal.certificate.Unboundedness;

/** Decides whether the iterate is a solution or leads to a certificate, and if so leaves that in the {@link Answer}. */
final class Termination {
    /**
     * The scaled residuals must be small too, since tiny weights would let a wrong input pass in the user's units. The
     * tolerance for them follows the user's, up to this.
     */
    static final double LOOSEST = 1e-4;

    /** Scaled residuals below this may be as small as round-off lets them get, if they fall to no less than half. */
    private static final double NEAR_ROUND_OFF = 1e-6;

    /** A conflict drives the multipliers up without bound, so none is sought unless they have just grown by this. */
    private static final double GROWTH = 1.3;

    /** So many outer iterations may fail to halve a proven conflict that might be spread within the tolerance. */
    private static final int MOST_SHALLOW_PROOFS = 3;

    private final Iterate iterate;
    private final Residuals residuals;
    private final Step step;
    private final Answer answer;
    private final Infeasibility infeasibility;
    private final Unboundedness unboundedness;
    private final double absoluteTolerance;
    private final double scaledTolerance;

    private double leastResidual;
    private double earlierForce;
    private double earlierPrimal;
    private int growths;
    private int shallowProofs;
    private boolean hasSeenProof;
    private boolean clippingHasFailed;
    private boolean rough;

    Termination(
            Iterate iterate,
            Residuals residuals,
            Step step,
            Answer answer,
            Infeasibility infeasibility,
            Unboundedness unboundedness,
            Options options) {
        this.iterate = iterate;
        this.residuals = residuals;
        this.step = step;
        this.answer = answer;
        this.infeasibility = infeasibility;
        this.unboundedness = unboundedness;
        absoluteTolerance = options.absoluteTolerance();
        double wanted = Math.max(1e-3 * absoluteTolerance, options.relativeTolerance());
        scaledTolerance = Math.max(Residuals.TIGHTEST, Math.min(LOOSEST, wanted));
    }

    /** Starts on a new problem, from the iterate. */
    void begin() {
        rememberMultipliers();
        clippingHasFailed = false;
        growths = 0;
        shallowProofs = 0;
        hasSeenProof = false;
        beginKindOfStep();
    }

    /** Forgets how the steps before were doing. */
    void beginKindOfStep() {
        forgetStagnation();
        earlierForce = Double.POSITIVE_INFINITY;
        unboundedness.begin();
    }

    /** Says that residuals which have not fallen may do so yet, and so are no sign of round-off. */
    void forgetStagnation() {
        leastResidual = Double.POSITIVE_INFINITY;
    }

    /** Says whether the problem is a stand-in, whose answer need not be exact and proves nothing. */
    void acceptRoughAnswers(boolean accept) {
        rough = accept;
    }

    /** Whether the iterate is a solution, or is feasible if it has no linear cost for the time being. */
    boolean isSolved() {
        if (rough) {
            return residuals.relative() <= LOOSEST;
        }
        double loosest = Math.max(scaledTolerance, NEAR_ROUND_OFF);
        if (residuals.relativePrimal() > loosest) {
            return false;
        }
        if (iterate.seeksOnlyFeasibility() && answer.takeIfFeasible(iterate)) {
            return true;
        }
        double residual = residuals.relative();
        if (residual <= loosest) {
            residuals.includePenalties(iterate);
        }
        boolean stagnant =
                residual <= loosest && residual > leastResidual / 2 && residuals.relativeGap() <= NEAR_ROUND_OFF;
        leastResidual = Math.min(leastResidual, residual);
        if (residual > scaledTolerance && !stagnant) {
            return false;
        }
        if (residuals.forgetExcursion(iterate) || residuals.refreshIfBlurred(iterate, scaledTolerance)) {
            leastResidual = residuals.relative();
            return leastResidual <= scaledTolerance && meetsConditions();
        }
        return meetsConditions();
    }

    /**
     * Whether the iterate is a solution in the user's units. Its inputs should be exactly within their bounds. But a
     * large gain magnifies the clipping, so once that has spoilt a solution, within the tolerance is enough.
     */
    boolean meetsConditions() {
        if (answer.takeClippedIfOptimal(iterate)) {
            return true;
        }
        boolean mayLeaveUnclipped = clippingHasFailed && answer.wasClipped();
        clippingHasFailed |= answer.wasClipped();
        return mayLeaveUnclipped && answer.takeIfOptimal(iterate);
    }

    /** What new multipliers prove, if anything. A conflict within the tolerance needs further evidence. */
    @Nullable
    Outcome judgeMultipliers(StepKind kind, Progress progress) {
        double force = residuals.force();
        growths = force > GROWTH * earlierForce ? growths + 1 : 0;
        // An interior step that overshoots makes them grow once.
        boolean diverging = growths > (kind == StepKind.INTERIOR ? 1 : 0) && residuals.primal() > earlierPrimal / 2;
        // Whole steps that stall before their first outer iteration have only overshot.
        boolean overshot = kind == StepKind.WHOLE && earlierForce == Double.POSITIVE_INFINITY;
        boolean stuck = progress == Progress.STALLED && !overshot;
        boolean suspect = !rough && residuals.relativePrimal() > 0 && (diverging || stuck || hasSeenProof);
        earlierForce = force;
        double depth = suspect ? infeasibility.depth(iterate.y, iterate.values, residuals.size()) : 0;
        hasSeenProof |= depth > 0;
        Outcome outcome = judgeConflict(depth, kind, progress);
        earlierPrimal = residuals.primal();
        if (outcome != Outcome.INFEASIBLE) {
            rememberMultipliers();
        }
        return outcome;
    }

    /** A rough solve follows a proof, and must leave it alone. */
    private void rememberMultipliers() {
        if (!rough) {
            infeasibility.remember(iterate.y);
        }
    }

    private @Nullable Outcome judgeConflict(double depth, StepKind kind, Progress progress) {
        // Limits so narrow that the tolerance spans them can still be in a clear conflict.
        boolean clear = depth > 0 && kind == StepKind.INTERIOR && infeasibility.relativeDepth() > NEAR_ROUND_OFF;
        if (depth > absoluteTolerance || clear) {
            return Outcome.INFEASIBLE;
        }
        if (depth == 0 || kind == StepKind.INTERIOR) {
            return null;
        }
        if (meetsConditions()) {
            return Outcome.SOLVED;
        }
        shallowProofs += residuals.primal() > earlierPrimal / 2 ? 1 : 0;
        boolean hasSettled = progress == Progress.STALLED || shallowProofs >= MOST_SHALLOW_PROOFS;
        return hasSettled && !answer.takeIfFeasible(iterate) ? Outcome.INFEASIBLE : null;
    }

    /** Whether the last multipliers that were judged had grown. */
    boolean hasSeenMultipliersGrow() {
        return growths > 0;
    }

    /** Whether a linear cost may be driving the iterate off. */
    boolean suspectsRay() {
        return !rough && !iterate.seeksOnlyFeasibility() && residuals.slopeAtRest() > 0 && residuals.isFarOut();
    }

    boolean lastStepIsRay() {
        return unboundedness.isRay(step.values(), residuals.slopeAtRest());
    }

    boolean isWorthProjecting() {
        return unboundedness.isWorthProjecting(iterate.values, residuals.size());
    }

    boolean isWorthProjectingAgain() {
        return unboundedness.isWorthProjectingAgain();
    }

    boolean projectsToRay() {
        return unboundedness.projectsToRay(residuals.slopeAtRest(), step.direction());
    }

    /** Gives the answer the certificate of such an outcome, if it has one. */
    void certify(Outcome outcome) {
        if (outcome == Outcome.INFEASIBLE) {
            answer.takeProof(infeasibility);
        } else if (outcome == Outcome.UNBOUNDED) {
            answer.takeRay(unboundedness);
        }
    }
}
