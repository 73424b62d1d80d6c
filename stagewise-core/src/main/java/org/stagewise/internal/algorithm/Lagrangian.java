package org.stagewise.internal.algorithm;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import org.stagewise.internal.model.Limits;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;
import org.stagewise.internal.model.Scratch;
import org.stagewise.internal.model.Vectors;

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

    final Penalties penalties;
    final double[] sigma;

    /** y + sigma (v - upper). */
    final double[] above;

    /** y + sigma (v - lower). */
    final double[] below;

    /** The proximal term plus the slope of each row's multiplier. */
    final double[] weights;

    private final Iterate iterate;
    private final Limits limits;
    private final Scaling scaling;
    private final Proximal proximal;
    private final Vectors vectors;
    private final double[] centre;
    private final double[] zeros;
    private double[] pieces;
    private double[] earlierPieces;

    Lagrangian(Program program, Scaling scaling, Iterate iterate, Proximal proximal) {
        this.iterate = iterate;
        this.scaling = scaling;
        this.proximal = proximal;
        limits = program.limits();
        vectors = program.vectors();
        Scratch scratch = program.scratch();
        penalties = new Penalties(program, scaling);
        sigma = penalties.sigma;
        above = scratch.keptRows(0);
        below = scratch.keptRows(1);
        weights = scratch.keptRows(2);
        centre = scratch.keptRows(3);
        pieces = scratch.keptRows(4);
        earlierPieces = scratch.keptRows(5);
        zeros = scratch.zeros();
    }

    /** Starts an inner problem from the iterate, around its multipliers. */
    void recentre() {
        vectors.copy(iterate.y, centre);
        vectors.shift(centre, sigma, iterate.values, limits.upper().bound(), above);
        vectors.shift(centre, sigma, iterate.values, limits.lower().bound(), below);
        classify();
    }

    /** Puts the rows that had a multiplier on the piece that it implies, wherever their values are, for one step. */
    void holdRowsWithMultipliers() {
        boolean moved = false;
        for (int row = ORIGIN; row < centre.length; row++) {
            double y = centre[row];
            if (y != 0) {
                Limits.Side side = limits.towards(y);
                double piece = side.sign() * (Math.abs(y) < side.l1()[row] ? 1 : YIELDING);
                if (piece != pieces[row] && Double.isFinite(side.bound()[row]) && !limits.isEquality(row)) {
                    place(row, side, piece);
                    moved = true;
                }
            }
        }
        if (moved) {
            iterate.multipliersChanged();
        }
    }

    /** Follows the iterate along a step, and counts the rows that changed piece. */
    int advance(double[] moves, double length) {
        vectors.addProduct(above, length, sigma, moves, above);
        vectors.addProduct(below, length, sigma, moves, below);
        classify();
        return vectors.countDifferences(pieces, earlierPieces);
    }

    /**
     * Holds each soft row that has just gone from free to beyond its l1, for one step. At a large penalty the piece in
     * between is so narrow that whole steps would jump to and fro over it.
     */
    void holdRowsThatJumped() {
        boolean moved = false;
        for (int i = 0; i < limits.softCount(); i++) {
            int row = limits.softRow(i);
            Limits.Side side = limits.towards(pieces[row]);
            if (Math.abs(pieces[row]) == YIELDING && earlierPieces[row] == 0 && side.l1()[row] > 0) {
                place(row, side, side.sign());
                moved = true;
            }
        }
        if (moved) {
            iterate.multipliersChanged();
        }
    }

    /** Gives each held input the multiplier that balances it. Its huge penalty leaves round-off in the usual one. */
    void balanceHeldInputs() {
        for (int row : penalties.inputs) {
            if (isHeld(row) && Math.abs(iterate.stationarity[row]) < Math.abs(iterate.y[row])) {
                iterate.y[row] -= iterate.stationarity[row];
                iterate.stationarity[row] = 0;
            }
        }
    }

    /** Gives the iterate the multipliers that the inner problem started from. */
    void restoreCentre() {
        vectors.copy(centre, iterate.y);
    }

    /** Whether every row at or beyond a bound is an input. */
    boolean pullsOnlyInputs() {
        int others = vectors.countDifferences(pieces, zeros);
        for (int row : penalties.inputs) {
            others -= pieces[row] == 0 ? 0 : 1;
        }
        return others == 0;
    }

    /** Whether the last step took a soft row to another piece. */
    boolean hasChangedSoftRow() {
        for (int i = 0; i < limits.softCount(); i++) {
            if (pieces[limits.softRow(i)] != earlierPieces[limits.softRow(i)]) {
                return true;
            }
        }
        return false;
    }

    /** Whether a row is held at a bound. */
    boolean isHeld(int row) {
        return Math.abs(pieces[row]) == 1;
    }

    /** The l2 of the soft side that a row is beyond, or zero. */
    double yieldingWeight(int row) {
        return Math.abs(pieces[row]) == YIELDING ? limits.towards(pieces[row]).l2()[row] : 0;
    }

    /** Raises sigma on the rows whose scaled residual is above a threshold, and says whether any rose. */
    boolean raisePenalties(double[] residuals, double threshold) {
        boolean rose = false;
        for (int row = ORIGIN; row < sigma.length; row++) {
            if (Math.abs(residuals[row]) * scaling.inverseUnit()[row] > threshold) {
                rose |= penalties.raise(row);
            }
        }
        return rose;
    }

    private void classify() {
        double[] reused = earlierPieces;
        earlierPieces = pieces;
        pieces = reused;
        vectors.classify(above, below, sigma, proximal.weights(), pieces, iterate.y, weights);
        for (int i = 0; i < limits.softCount(); i++) {
            int row = limits.softRow(i);
            if (above[row] > limits.upper().l1()[row]) {
                place(row, limits.upper(), YIELDING);
            } else if (-below[row] > limits.lower().l1()[row]) {
                place(row, limits.lower(), -YIELDING);
            }
        }
        iterate.multipliersChanged();
    }

    /** Beyond l1, a soft side's multiplier grows as sigma and l2 would let it in series. */
    private void place(int row, Limits.Side side, double piece) {
        double pull = side.sign() > 0 ? above[row] : below[row];
        double share = 1;
        if (Math.abs(piece) == YIELDING) {
            double l1 = side.sign() * side.l1()[row];
            share = side.l2()[row] / (sigma[row] + side.l2()[row]);
            pull = l1 + share * (pull - l1);
        }
        iterate.y[row] = pull;
        weights[row] = proximal.weights()[row] + share * sigma[row];
        pieces[row] = above[row] == below[row] && share == 1 ? 1 : piece;
    }
}
