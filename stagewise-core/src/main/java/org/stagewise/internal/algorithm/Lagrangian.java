package org.stagewise.internal.algorithm;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import org.stagewise.internal.linalg.RowKernels;
import org.stagewise.internal.model.Limits;

/**
 * The rows' share of the augmented Lagrangian, around multipliers y with penalties sigma. Each row lies on one piece of
 * a piecewise quadratic, which gives it a new multiplier and a weight in the Newton system.
 *
 * <p>The pulls {@code y + sigma (v - bound)} are moved along with each step and not computed from the new v, whose
 * round-off sigma would magnify. That is what lets sigma be large.
 */
final class Lagrangian {
    /** The piece of a soft row beyond its l1; 1 and -1 are those of a hard row. */
    private static final double YIELDING = 2;

    final double[] sigma;

    /** y + sigma (v - upper). */
    final double[] above;

    /** y + sigma (v - lower). */
    final double[] below;

    /** The proximal term plus the slope of each row's multiplier. */
    final double[] weights;

    private final Workspace work;
    private final Limits limits;
    private final RowKernels vectors;
    private final double[] centre;
    private double[] pieces;
    private double[] earlierPieces;

    Lagrangian(Workspace work) {
        this.work = work;
        limits = work.limits;
        vectors = work.vectors;
        sigma = work.layout.newRows();
        above = work.layout.newRows();
        below = work.layout.newRows();
        weights = work.layout.newRows();
        centre = work.layout.newRows();
        pieces = work.layout.newRows();
        earlierPieces = work.layout.newRows();
    }

    /** Starts an inner problem from the iterate, around its multipliers. */
    void recentre() {
        Iterate iterate = work.iterate;
        iterate.refreshIfMoved();
        System.arraycopy(iterate.y, 0, centre, 0, centre.length);
        vectors.shift(centre, sigma, iterate.values, limits.upper().bound(), above);
        vectors.shift(centre, sigma, iterate.values, limits.lower().bound(), below);
        classify();
    }

    /** Follows the iterate along a step, and counts the rows that changed piece. */
    int advance(Step step, double length) {
        vectors.addProduct(above, length, sigma, step.values, above);
        vectors.addProduct(below, length, sigma, step.values, below);
        classify();
        return vectors.countDifferences(pieces, earlierPieces);
    }

    /** Gives the iterate the multipliers of the last outer iteration, in place of those of an unfinished one. */
    void abandonInnerProblem() {
        System.arraycopy(centre, 0, work.iterate.y, 0, centre.length);
    }

    /** Whether any row that has a 1 in the mask is at or beyond a bound. */
    boolean pullsAnyOf(double[] mask) {
        return vectors.norm(pieces, mask) > 0;
    }

    /** Whether a row is held at a bound. */
    boolean isHeld(int row) {
        return Math.abs(pieces[row]) == 1;
    }

    /** The l2 of the soft side that a row is beyond, or zero. */
    double yieldingWeight(int row) {
        return Math.abs(pieces[row]) == YIELDING ? limits.towards(pieces[row]).l2()[row] : 0;
    }

    /** Multiplies sigma, up to a scaled limit, on the rows whose scaled residual is above a threshold. */
    void raisePenalties(double threshold, double factor, double limit) {
        double[] residuals = work.residuals.rows;
        double[] inverseUnit = work.scaling.inverseUnit();
        for (int row = ORIGIN; row < sigma.length; row++) {
            if (Math.abs(residuals[row]) * inverseUnit[row] > threshold) {
                sigma[row] = Math.max(
                        sigma[row],
                        Math.min(factor * sigma[row], limit * work.scaling.curvature()[row]));
            }
        }
    }

    private void classify() {
        double[] reused = earlierPieces;
        earlierPieces = pieces;
        pieces = reused;
        vectors.classify(above, below, sigma, work.proximal.weights(), pieces, work.iterate.y, weights);
        for (int i = 0; i < limits.softCount(); i++) {
            int row = limits.softRow(i);
            letYield(limits.lower(), row, -below[row]);
            letYield(limits.upper(), row, above[row]);
        }
        work.iterate.multipliersChanged();
    }

    /** Beyond l1, a soft side's multiplier grows as sigma and l2 would let it in series. */
    private void letYield(Limits.Side side, int row, double pull) {
        double l1 = side.l1()[row];
        if (pull > l1) {
            double share = side.l2()[row] / (sigma[row] + side.l2()[row]);
            work.iterate.y[row] = side.sign() * (l1 + share * (pull - l1));
            weights[row] = work.proximal.weights()[row] + share * sigma[row];
            pieces[row] = side.sign() * YIELDING;
        }
    }
}
