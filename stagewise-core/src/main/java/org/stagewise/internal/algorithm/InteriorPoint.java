package org.stagewise.internal.algorithm;

import java.util.Arrays;
import org.stagewise.internal.linalg.RowKernels;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;

/**
 * Primal-dual predictor-corrector steps, after Mehrotra, with Gondzio's centrality correctors. They start from any
 * point, and only have to make the active rows stand out.
 */
final class InteriorPoint {
    /** A warm start has this part of a cold one's mu and slacks. From 0.01 to 0.1 the loops hardly differ. */
    private static final double WARM = 0.03;

    /** The largest weight of a row, scaled. Below 1e8 the multipliers lag, and from 1e10 round-off slows the steps. */
    private static final double PENALTY = 1e9;

    /** Where they lag all the same, it grows by this, at most twice. */
    private static final double PENALTY_GROWTH = 100;

    /** The proximal term's share of the barrier's curvature at the size of the iterate. */
    private static final double PROXIMAL_SHARE = 1e-3;

    /** The part of the way to the boundary that a step goes. */
    private static final double TO_BOUNDARY = 0.99;

    /** A step below this length is short, and one within it of 1 is long. */
    private static final double SHORT = 0.1;

    private static final double NEGLIGIBLE_DEFECT = 1e-6;
    private static final int CENTRALITY_CORRECTORS = 2;

    /** After whole steps have failed to finish, mu must fall to this part before they try again. */
    private static final double FALL_BEFORE_RETRY = 1e-3;

    /** So many short steps in a row are a jam, which a larger mu and larger slacks relieve. */
    private static final int JAM = 2;

    /** Each jam multiplies those slacks by this. */
    private static final double ROOM_AFTER_JAM = 4;

    private static final int MOST_JAMS = 4;
    private static final int MOST_STEPS = 100;

    /** At this mu, relative to values times forces, the smaller of each pair is lost in round-off. */
    private static final double LAST_GAP = 1e-30;

    private final Iterate iterate;
    private final Residuals residuals;
    private final Proximal proximal;
    private final RowKernels vectors;
    private final Step step;
    private final Barrier barrier;
    private final BarrierStart start;
    private final Pairs pairs;
    private final double[] weights;
    private final double[] forces;
    private final double[] defect;

    private double mu;
    private double muOfLastHandOver;
    private double penalty;
    private double length;
    private int steps;
    private int shortSteps;
    private int jams;
    private boolean warm;

    InteriorPoint(
            Program program, Scaling scaling, Iterate iterate, Residuals residuals, Proximal proximal, Step step) {
        this.iterate = iterate;
        this.residuals = residuals;
        this.proximal = proximal;
        this.step = step;
        vectors = program.kernels().rows();
        barrier = new Barrier(program, scaling);
        start = new BarrierStart(barrier, scaling);
        pairs = barrier.pairs;
        weights = program.layout().newRows();
        forces = program.layout().newRows();
        defect = program.layout().newEqualities();
    }

    /** Starts from the iterate, whose residuals are measured. It is warm if it has multipliers. */
    void start() {
        begin();
        double distance = residuals.distance();
        double typical = start.typicalProduct(iterate, distance);
        double violations = start.costOfViolations(iterate, distance);
        warm = typical > 0;
        if (warm) {
            centre(Math.max(WARM * typical, violations), WARM * distance);
        } else {
            centre(Math.max(distance * distance, violations), distance);
        }
    }

    /** Goes on from an iterate that has been moved, or in a problem that has changed. */
    void restart() {
        begin();
        recentre();
    }

    /** Leaves the iterate with the multipliers of the rows that stand out as active, and zero on the others. */
    void handOver() {
        muOfLastHandOver = mu;
        barrier.roundMultipliers(iterate.y);
    }

    Progress step() {
        double force = residuals.force();
        double primal = residuals.primal();
        if (!factor(force)) {
            return Progress.BREAKDOWN;
        }
        pairs.aimAtZero();
        double predicted = Math.min(1, solve(0));
        double fall = Math.min(1, pairs.meanProduct(predicted) / mu);
        double centring = fall * fall * fall;
        // The second-order term of a predictor that is blocked at once would only mislead.
        pairs.aimAt(centring * mu, predicted < SHORT ? predicted : 1);
        // Residuals that fall much faster than mu drive the multipliers of a problem with no interior to infinity.
        double kept = centring / 2;
        double longest = Double.isNaN(predicted) ? predicted : correctCentrality(solve(kept), centring * mu, kept);
        if (!Double.isNaN(longest) && !step.complete()) {
            // A corrector that was not kept made the system fall back, so the step is found again.
            return step();
        }
        if (Double.isNaN(longest)) {
            return Progress.BREAKDOWN;
        }
        length = Math.min(1, TO_BOUNDARY * longest);
        int changes = barrier.advance(step.values(), length);
        iterate.advance(step, length, keptDefect(kept));
        mu = pairs.isEmpty() ? FALL_BEFORE_RETRY * mu : pairs.meanProduct(0);
        takeMultipliers();
        adaptPenalty(primal);
        return judge(changes, force);
    }

    double stepLength() {
        return length;
    }

    private void begin() {
        barrier.sides.list();
        jams = 0;
        penalty = PENALTY;
    }

    /** After short steps, mu and the slacks are too small for the way that the iterate still has to go. */
    private void recentre() {
        warm = false;
        if (shortSteps > 0) {
            centre(mu / FALL_BEFORE_RETRY, Math.pow(ROOM_AFTER_JAM, jams) * residuals.distance());
        } else {
            centre(mu, WARM * residuals.distance());
        }
    }

    private void centre(double firstMu, double distance) {
        start.centre(iterate, firstMu, distance, residuals.distance());
        mu = pairs.isEmpty() ? firstMu : pairs.meanProduct(0);
        muOfLastHandOver = Double.POSITIVE_INFINITY;
        steps = 0;
        shortSteps = 0;
        takeMultipliers();
    }

    private boolean factor(double force) {
        double size = residuals.size();
        // With less than the second, the gradient's round-off alone would throw the iterate along a flat direction.
        proximal.follow(Math.max(PROXIMAL_SHARE * mu / (size * size), Math.ulp(force) / (2 * size)));
        System.arraycopy(proximal.weights(), 0, weights, 0, weights.length);
        barrier.addWeights(iterate.values, penalty * force / size, weights);
        return step.factor(weights);
    }

    /**
     * Finds the step towards the pairs' targets that keeps a part of the residuals of the dynamics and the limits.
     * Returns how long it may be, or NaN on a breakdown.
     */
    private double solve(double kept) {
        Arrays.fill(forces, 0);
        barrier.addPredictedMultipliers(kept, forces);
        vectors.addScaled(iterate.defect, -keptDefect(kept), iterate.defect, defect);
        return step.solveForRows(iterate.gradient, forces, defect, residuals.negligible())
                ? barrier.follow(step.values())
                : Double.NaN;
    }

    /** A defect that is lost beside the limits' residuals is left as it is, which saves a third of each solve. */
    private double keptDefect(double kept) {
        return residuals.defect() <= NEGLIGIBLE_DEFECT * residuals.primal() ? 1 : kept;
    }

    /** Lengthens a step by moving the targets of the pairs that block it, for as long as that helps. */
    private double correctCentrality(double uncorrected, double aim, double kept) {
        double longest = uncorrected;
        for (int k = 0; k < CENTRALITY_CORRECTORS && longest < 1 - SHORT; k++) {
            pairs.aimToCentre(aim, Math.min(1, 1.5 * longest + 3 * SHORT));
            swapSteps();
            double corrected = solve(kept);
            if (!(corrected > longest)) {
                swapSteps();
                break;
            }
            longest = corrected;
        }
        return longest;
    }

    /** A long step that leaves the limits as violated as they were is held back by the penalty, while mu runs ahead. */
    private void adaptPenalty(double earlierPrimal) {
        boolean lagging = length > 1 - SHORT && residuals.primal() > (1 - SHORT) * earlierPrimal;
        if (lagging && residuals.relativePrimal() > 1 / PENALTY && penalty <= PENALTY_GROWTH * PENALTY) {
            penalty *= PENALTY_GROWTH;
        }
    }

    private Progress judge(int changedPredictions, double earlierForce) {
        steps++;
        double force = residuals.force();
        // Multipliers that keep doubling are on their way to a certificate, unless a warm start left them too small.
        boolean diverging = !warm && force > 2 * earlierForce;
        shortSteps = length > SHORT || diverging ? 0 : shortSteps + 1;
        jams += shortSteps == JAM ? 1 : 0;
        if (jams == MOST_JAMS || steps > MOST_STEPS || mu < LAST_GAP * residuals.size() * force) {
            return Progress.STALLED;
        }
        if (shortSteps == JAM) {
            recentre();
            return Progress.INNER;
        }
        boolean standOut = steps > 1 && length > SHORT && changedPredictions == 0;
        return standOut && mu < FALL_BEFORE_RETRY * muOfLastHandOver ? Progress.IDENTIFIED : Progress.OUTER;
    }

    private void swapSteps() {
        pairs.swapSteps();
        step.swap();
    }

    private void takeMultipliers() {
        barrier.writeMultipliers(iterate.y);
        iterate.multipliersChanged();
        residuals.measure(iterate);
    }
}
