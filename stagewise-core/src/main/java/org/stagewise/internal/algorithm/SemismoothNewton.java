package org.stagewise.internal.algorithm;

import java.util.Arrays;
import org.stagewise.internal.model.Group;
import org.stagewise.internal.model.Layout;

/**
 * The steps of QPALM. The inner loop minimises the augmented Lagrangian by semismooth Newton steps; whenever it has,
 * the outer loop takes over the multipliers, and raises the penalty of the rows whose violation did not fall enough.
 */
final class SemismoothNewton implements Strategy {
    /**
     * The scaled penalties of whole steps. A huge one on an input only takes it out of Psi. On other rows it makes Psi
     * ill-conditioned, but 1e6 still took a quarter fewer steps than 1e4 on the walking robot.
     */
    private static final double INPUT_PENALTY = 1e8;

    private static final double WHOLE_PENALTY = 1e6;

    /** After the rescue; on random problems 1e4 to 1e6 did equally well, and 1e8 took 4% more steps. */
    private static final double POLISH_PENALTY = 1e5;

    /** The line search gains few rows a step at large penalties, so it starts from small ones. */
    private static final double SEARCH_PENALTY = 10;

    private static final double LARGEST_PENALTY = 1e12;
    private static final double PENALTY_GROWTH = 100;

    /** An outer iteration should bring the violation down to this part. */
    private static final double REQUIRED_FALL = 0.05;

    /** An inner problem is solved once its gradient is this part of the violation; the part shrinks each time. */
    private static final double INNER_TOLERANCE = 0.1;

    private static final double INNER_TIGHTENING = 0.3;

    private final Workspace work;
    private final Lagrangian lagrangian;
    private final LineSearch lineSearch;
    private final StallWatch watch;
    private final double[] wholePenalties;
    private final double[] otherThanInputs;
    private Phase phase = Phase.WHOLE_STEPS;
    private boolean centred;
    private double length;
    private double innerTolerance;
    private double earlierPrimal;
    private double earlierDual;

    SemismoothNewton(Workspace work, boolean rescue) {
        this.work = work;
        lagrangian = work.lagrangian;
        lineSearch = new LineSearch(work);
        watch = new StallWatch(rescue);
        Layout layout = work.layout;
        wholePenalties = layout.newRows();
        otherThanInputs = layout.newRows();
        Arrays.fill(wholePenalties, WHOLE_PENALTY);
        Arrays.fill(otherThanInputs, 1);
        for (int j = 0; j < layout.stageCount(); j++) {
            for (int i = 0; i < work.program.stage(j).inputs(); i++) {
                wholePenalties[Group.INPUTS.index(layout, j, i)] = INPUT_PENALTY;
                otherThanInputs[Group.INPUTS.index(layout, j, i)] = 0;
            }
        }
    }

    @Override
    public void begin(Phase newPhase) {
        phase = newPhase;
        if (phase == Phase.WHOLE_STEPS) {
            work.vectors.multiply(1, wholePenalties, work.scaling.curvature(), lagrangian.sigma);
        } else {
            double penalty = phase == Phase.LINE_SEARCH ? SEARCH_PENALTY : POLISH_PENALTY;
            work.vectors.multiply(penalty, work.scaling.inverseUnit(), work.scaling.inverseUnit(), lagrangian.sigma);
        }
        centred = false;
        earlierPrimal = Double.POSITIVE_INFINITY;
        earlierDual = Double.POSITIVE_INFINITY;
        innerTolerance = INNER_TOLERANCE;
        watch.begin(phase);
    }

    @Override
    public Progress step() {
        Iterate iterate = work.iterate;
        if (!centred) {
            lagrangian.recentre();
            centred = true;
        }
        if (!work.system.factor(lagrangian.weights)
                || !work.step.solve(iterate.stationarity, iterate.defect, work.residuals.negligible())) {
            interrupt();
            return Progress.BREAKDOWN;
        }
        length = phase.searches() ? lineSearch.bestLength(work.step) : 1;
        iterate.advance(work.step, length);
        int changedRows = lagrangian.advance(work.step, length);
        work.residuals.measure(iterate);

        boolean innerSolved =
                (changedRows == 0 && length == 1) || work.residuals.dual() <= innerTolerance * work.residuals.primal();
        if (!innerSolved) {
            boolean onlyInputs = !lagrangian.pullsAnyOf(otherThanInputs);
            return watch.stallsAfterInnerStep(changedRows, onlyInputs, work.residuals)
                    ? Progress.EXHAUSTED
                    : Progress.INNER;
        }
        finishOuterIteration();
        return watch.stallsAfterOuterIteration(work.residuals) ? Progress.EXHAUSTED : Progress.OUTER;
    }

    @Override
    public double stepLength() {
        return length;
    }

    /** Leaves the iterate fit for a new start. */
    void interrupt() {
        if (centred) {
            lagrangian.abandonInnerProblem();
            centred = false;
        }
    }

    private void finishOuterIteration() {
        Residuals residuals = work.residuals;
        if (residuals.primal() > REQUIRED_FALL * earlierPrimal && residuals.primal() > 10 * residuals.negligible()) {
            lagrangian.raisePenalties(REQUIRED_FALL * residuals.primal(), PENALTY_GROWTH, LARGEST_PENALTY);
        }
        if (residuals.dual() > REQUIRED_FALL * earlierDual && residuals.dual() > residuals.primal()) {
            work.proximal.weaken();
        }
        earlierPrimal = residuals.primal();
        earlierDual = residuals.dual();
        innerTolerance *= INNER_TIGHTENING;
        centred = false;
    }
}
