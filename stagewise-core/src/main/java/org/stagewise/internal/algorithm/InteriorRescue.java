package org.stagewise.internal.algorithm;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import org.stagewise.internal.model.Limits;

/**
 * Primal-dual predictor-corrector steps, after Mehrotra. They need many more factorizations than whole Newton steps do
 * on a good day, but their number hardly depends on the problem.
 */
final class InteriorRescue implements Strategy {
    /**
     * The relative gap at which Newton steps take over. At 1e-7 they often failed, which cost 8% more steps than 1e-12.
     */
    private static final double HANDOVER_GAP = 1e-11;

    private static final double DEEP_HANDOVER_GAP = 1e-16;
    private static final double TO_BOUNDARY = 0.995;

    /** The steps in a row that may bring no clear progress. */
    private static final int PATIENCE = 10;

    /**
     * The multipliers start this many times as large as the slacks. Against 1, that costs easy random problems two
     * steps, and keeps hard ones from jamming: infeasible ones had taken up to four times the steps.
     */
    private static final double START_RATIO = 1e3;

    private final Workspace work;
    private final Sides sides;
    private final Point leftOff;
    private final double[] weights;
    private final double[] multipliers;
    private final double[] gradient;
    private boolean started;
    private double handoverGap;
    private double length;
    private double leastError;
    private int idleSteps;

    InteriorRescue(Workspace work) {
        this.work = work;
        sides = new Sides(work);
        leftOff = new Point(work.layout);
        weights = work.layout.newRows();
        multipliers = work.layout.newRows();
        gradient = work.layout.newVariables();
    }

    @Override
    public void begin(Phase phase) {
        work.system.expectAllToChange();
        started &= phase == Phase.DEEP_RESCUE;
        handoverGap = phase == Phase.RESCUE ? HANDOVER_GAP : DEEP_HANDOVER_GAP;
        if (started) {
            work.iterate.copyFrom(leftOff);
        } else {
            work.iterate.clear();
        }
        work.iterate.refresh();
        work.residuals.measure(work.iterate);
        leastError = Double.POSITIVE_INFINITY;
        idleSteps = 0;
    }

    @Override
    public Progress step() {
        if (!(started ? predictAndCorrect() : start())) {
            return Progress.BREAKDOWN;
        }
        started = true;
        sides.multipliers(work.iterate.y);
        work.iterate.multipliersChanged();
        work.residuals.measure(work.iterate);
        if (isDone()) {
            leftOff.copyFrom(work.iterate);
            return Progress.EXHAUSTED;
        }
        return Progress.OUTER;
    }

    @Override
    public double stepLength() {
        return length;
    }

    /** One least-squares step, which pulls each bounded row gently to the point within its bounds nearest zero. */
    private boolean start() {
        Limits limits = work.limits;
        for (int row = ORIGIN; row < weights.length; row++) {
            double lower = limits.lower().bound()[row];
            double upper = limits.upper().bound()[row];
            double weight = Double.isFinite(lower) || Double.isFinite(upper)
                    ? work.scaling.curvature()[row]
                    : 0;
            weights[row] = work.proximal.weights()[row] + weight;
            multipliers[row] = -weight * Math.max(lower, Math.min(upper, 0));
        }
        if (!work.system.factor(weights) || !solve()) {
            return false;
        }
        length = 1;
        work.iterate.advance(work.step, 1);
        work.residuals.measure(work.iterate);
        double distance = Math.max(work.residuals.primal(), 0.1 * work.residuals.size());
        distance = distance > 0 ? distance : 1;
        sides.begin(distance, START_RATIO * distance * distance);
        return true;
    }

    private boolean predictAndCorrect() {
        sides.weigh(weights);
        sides.aim(0, false, multipliers);
        if (!work.system.factor(weights) || !solve()) {
            return false;
        }
        double predicted = sides.gap(Math.min(1, sides.follow(work.step)));
        double gap = sides.gap(0);
        double fall = gap > 0 ? Math.min(1, predicted / gap) : 0;
        sides.aim(fall * fall * fall * gap, true, multipliers);
        if (!solve()) {
            return false;
        }
        length = Math.min(1, TO_BOUNDARY * sides.follow(work.step));
        sides.advance(length);
        work.iterate.advance(work.step, length);
        return true;
    }

    private boolean solve() {
        work.operators.addRowsTransposed(work.iterate.gradient, multipliers, gradient);
        return work.step.solve(gradient, work.iterate.defect, work.residuals.negligible());
    }

    private boolean isDone() {
        Residuals residuals = work.residuals;
        double size = residuals.size();
        double gap = sides.gap(0) / (size * Math.max(size, residuals.costSize()));
        double error = Math.max(gap, square(residuals.relative(work.iterate)));
        idleSteps = error < 0.8 * leastError ? 0 : idleSteps + 1;
        leastError = Math.min(leastError, error);
        return !(error > handoverGap) || idleSteps >= PATIENCE;
    }

    private static double square(double value) {
        return value * value;
    }
}
