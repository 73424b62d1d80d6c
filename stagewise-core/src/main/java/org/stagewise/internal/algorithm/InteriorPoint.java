package org.stagewise.internal.algorithm;

import static org.stagewise.internal.algorithm.InteriorStepWatch.LARGE_FALL;

import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;

/**
 * Primal-dual predictor-corrector steps, after Mehrotra. A step does not stop where the first pair reaches zero: it
 * goes on, and the pairs that it drives out are put back. The steps start from any point, and only have to make the
 * active rows stand out.
 */
final class InteriorPoint {
    /** A cold start's slacks are this part of the distance to go. With 0.1 or 1, solves took up to 3% more work. */
    private static final double COLD = 0.3;

    /**
     * A warm start's slacks and mu are this part of typical ones, and mu after a jam is at least this part of values
     * times forces. From 0.003 to 0.01 the loops hardly differ.
     */
    private static final double WARM = 0.005;

    /**
     * The largest weight of a row, scaled, which may be raised by two factors. At 1e9 the multipliers lag more often,
     * and 1e11 adds round-off.
     */
    private static final double PENALTY = 1e10;

    /** No pair's product is left below this part of their mean, or of its target. */
    private static final double LEAST_PRODUCT = 0.5;

    /** A number that falls below zero may come back by this part of the way, which lets a mu that is too small grow. */
    private static final double REBOUND = 0.3;

    /** After a warm start, a step that is not clear gets up to so many more correctors. More saved no more time. */
    private static final int FURTHER_CORRECTORS = 4;

    /** Each of them aims at this part of the mu before. */
    private static final double FURTHER_FALL = 0.75;

    /**
     * A step is whole unless a pair reaches zero within this part of it, and is otherwise shortened in proportion. With
     * 0.3, solves took up to 2% more work, and some proofs three times the steps.
     */
    private static final double SHORT = 0.1;

    /** Relative to values times forces, mu stays above this times the square of the relative dual residual. */
    private static final double LEAD = 1e-4;

    /** A step that keeps all pairs positive for this part of its way is clear. */
    private static final double CLEAR = 0.9;

    /** Each jam multiplies the slacks from which the steps start again by this. */
    private static final double ROOM_AFTER_JAM = 4;

    /** At this mu, relative to values times forces, the smaller of each pair is lost in round-off. */
    private static final double LAST_GAP = 1e-30;

    private final Scaling scaling;
    private final Iterate iterate;
    private final Residuals residuals;
    private final Proximal proximal;
    private final Drift drift;
    private final Step step;
    private final Barrier barrier;
    private final BarrierStart start;
    private final InteriorStepWatch watch = new InteriorStepWatch();

    private double mu;
    private double leastMu;
    private double penalty;

    /** How far the last step kept all pairs positive. */
    private double longest;

    private int changedSides;
    private boolean warm;

    InteriorPoint(
            Program program,
            Scaling scaling,
            Iterate iterate,
            Residuals residuals,
            Proximal proximal,
            Drift drift,
            Step step) {
        this.iterate = iterate;
        this.residuals = residuals;
        this.proximal = proximal;
        this.drift = drift;
        this.step = step;
        this.scaling = scaling;
        barrier = new Barrier(program, scaling, iterate, proximal, step);
        start = new BarrierStart(program, barrier, scaling, iterate);
    }

    /** Starts from the iterate, whose residuals are measured. It is warm if it has multipliers. */
    void start() {
        begin();
        double distance = residuals.distance();
        start.survey(distance);
        warm = start.typicalProduct() > 0;
        double slack = (warm ? WARM : COLD) * distance;
        centre(Math.max(slack * slack, Math.max(WARM * start.typicalProduct(), start.costOfViolations())), slack);
    }

    /** Goes on from an iterate that has been moved, or in a problem that has changed. */
    void restart() {
        begin();
        recentre();
    }

    /** Leaves the iterate with the multipliers of the rows that stand out as active, and zero on the others. */
    void handOver() {
        watch.noteHandOver(mu);
        barrier.roundMultipliers();
        changedSides = warm ? start.countChangedSides() : 0;
    }

    /** How many sides had become active or free at the last hand-over, if the start was warm and never jammed. */
    int changedSides() {
        return changedSides;
    }

    Progress step() {
        double force = residuals.force();
        double primal = residuals.primal();
        double dual = residuals.dual();
        if (residuals.defect() <= residuals.negligible()) {
            // The weights would magnify this round-off.
            iterate.clearDefect();
        }
        if (!factor(force)) {
            return Progress.BREAKDOWN;
        }
        double predicted = Math.min(1, solve());
        double fall = Math.min(1, Math.max(0, barrier.meanProduct(predicted)) / mu);
        // Pairs that are put back leave a residual, and a mu that runs far ahead of it would let the steps cycle.
        double aim = Math.max(fall * fall * fall * mu, Math.min(mu, LEAD * dual * dual / force * residuals.size()));
        // The second-order term of a predictor that is blocked at once would only mislead.
        barrier.correct(aim, predicted < 2 * SHORT ? predicted : 1);
        longest = Double.isNaN(predicted) ? predicted : solve();
        for (int k = 0; warm && longest < CLEAR && k < FURTHER_CORRECTORS; k++) {
            aim *= FURTHER_FALL;
            barrier.correctAgain(aim);
            longest = solve();
        }
        if (Double.isNaN(longest)) {
            return Progress.BREAKDOWN;
        }
        step.complete();
        double length = stepLength();
        double least = LEAST_PRODUCT * Math.max(aim, barrier.meanProduct(length));
        int changes = barrier.advance(length, least, rebound());
        iterate.advance(step, length);
        mu = barrier.pairCount() == 0 ? LARGE_FALL * mu : barrier.meanProduct();
        leastMu = Math.min(leastMu, mu);
        followMultipliers();
        adaptPenalty(primal);
        watchRoundOff(dual);
        return judge(changes, force);
    }

    double stepLength() {
        return Math.min(1, longest / SHORT);
    }

    private void begin() {
        watch.forgetJams();
        penalty = PENALTY;
        changedSides = 0;
    }

    /** After short steps, mu and the slacks are too small for the way that the iterate still has to go. */
    private void recentre() {
        warm = false;
        if (watch.wasShort()) {
            double larger = Math.max(mu / LARGE_FALL, WARM * residuals.force() * residuals.size());
            centre(larger, Math.pow(ROOM_AFTER_JAM, watch.jams()) * residuals.distance());
        } else {
            centre(mu, WARM * residuals.distance());
        }
    }

    private void centre(double firstMu, double distance) {
        mu = start.centre(firstMu, distance, residuals.distance());
        leastMu = mu;
        watch.begin();
        followMultipliers();
    }

    private boolean factor(double force) {
        double size = residuals.size();
        proximal.follow(drift.proximalShare() * mu / (size * size));
        barrier.predict(penalty * force / size);
        return step.factor(barrier.weights);
    }

    /** Finds the step towards the pairs' targets. Returns how far it keeps them positive, or NaN on a breakdown. */
    private double solve() {
        return step.solveForRows(iterate.gradient, barrier.forces, iterate.defect, residuals.negligible())
                ? barrier.follow()
                : Double.NaN;
    }

    /**
     * After a warm start, it would keep the weight of a missed limit low. Once mu has grown a thousandfold, it would
     * keep pace with diverging multipliers and blur their proof.
     */
    private double rebound() {
        return warm || mu * LARGE_FALL > leastMu ? 0 : REBOUND;
    }

    /** A clear step that leaves the violations as they were is held back by the penalty, while mu runs ahead. */
    private void adaptPenalty(double earlierPrimal) {
        boolean lagging = longest > CLEAR && residuals.primal() > Math.max(CLEAR * earlierPrimal, residuals.dual());
        if (lagging && residuals.relativePrimal() > 1 / PENALTY && penalty <= Penalties.GROWTH * PENALTY) {
            penalty *= Penalties.GROWTH;
        }
    }

    /**
     * A full-length step that leaves the gradient may be held back by the round-off of the weights, which hides the
     * small curvatures from the factors. Where directions have none, the steps along them and their error stay large.
     */
    private void watchRoundOff(double earlierDual) {
        boolean heldBack = stepLength() == 1
                && residuals.dual() > earlierDual / 2
                && earlierDual > residuals.negligible()
                && residuals.dual() < residuals.roundOffOf(step) * penalty * residuals.force() / residuals.size();
        watch.countHeldBack(heldBack);
        if (heldBack && !scaling.isStrictlyConvex()) {
            penalty /= Penalties.GROWTH;
        } else if (watch.isHeldBack()) {
            step.sharpen();
        }
    }

    private Progress judge(int changedPredictions, double earlierForce) {
        double force = residuals.force();
        // After a warm start, multipliers may double only because it left them too small.
        watch.count(stepLength(), !warm && force > 2 * earlierForce);
        if (watch.givesUp() || mu < LAST_GAP * residuals.size() * force) {
            return Progress.STALLED;
        }
        if (watch.isJammed()) {
            recentre();
            return Progress.INNER;
        }
        // Pairs in which both numbers vanish never make up their minds, and need not once the residuals are this small.
        boolean converged = residuals.relative() <= Residuals.TIGHTEST;
        boolean standsOut = converged || (longest > CLEAR && changedPredictions <= WholeStepWatch.UNDECIDED_ROWS);
        return standsOut && watch.allowsHandOver(mu) ? Progress.IDENTIFIED : Progress.OUTER;
    }

    private void followMultipliers() {
        iterate.multipliersChanged();
        residuals.measure(iterate);
    }
}
