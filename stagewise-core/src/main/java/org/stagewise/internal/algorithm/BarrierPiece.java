package org.stagewise.internal.algorithm;

import org.stagewise.internal.linalg.Pairs;
import org.stagewise.internal.model.Limits;
import org.stagewise.internal.model.Piece;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;

/**
 * The {@link Barrier} in one piece of the horizon. It leaves each side of a row with {@code y + dy = force + d de},
 * where the weight d is y / s for a hard bound. A large penalty in series keeps d within what the Newton system can
 * bear, as in a proximal method of multipliers. A hard equality has no slack: its y has either sign, and its d is that
 * penalty.
 */
final class BarrierPiece {
    final BarrierSide lower;
    final BarrierSide upper;

    private final Piece piece;
    private final Limits limits;
    private final Scaling scaling;
    private final Point iterate;
    private final double[] weights;
    private final double[] forces;
    private final int[] equalities;

    private int equalityCount;
    private double penalty;

    /** It has pairs of its own in the vectors of the given ones, and writes its own weights and forces. */
    BarrierPiece(
            Program program,
            Scaling scaling,
            Piece piece,
            Point iterate,
            Pairs lowerPairs,
            Pairs upperPairs,
            double[] weights,
            double[] forces) {
        this.scaling = scaling;
        this.piece = piece;
        this.iterate = iterate;
        this.weights = weights;
        this.forces = forces;
        limits = program.limits();
        lower = new BarrierSide(program, scaling, piece, limits.lower(), new Pairs(lowerPairs));
        upper = new BarrierSide(program, scaling, piece, limits.upper(), new Pairs(upperPairs));
        equalities = new int[piece.rowCount()];
    }

    /** Removes all unknowns. */
    void clear() {
        lower.clear();
        upper.clear();
        equalityCount = 0;
    }

    /** Adds a row whose multiplier is that of the iterate. */
    void addEquality(int row) {
        equalities[equalityCount++] = row;
    }

    void predict(double largestWeight, double[] proximalWeights) {
        penalty = largestWeight;
        piece.copy(proximalWeights, weights);
        piece.fill(forces, 0);
        lower.predict(iterate.values, penalty, weights, forces);
        upper.predict(iterate.values, penalty, weights, forces);
        for (int i = 0; i < equalityCount; i++) {
            weights[equalities[i]] += penalty * scaling.curvature(equalities[i]);
        }
        addForcesOfEqualities();
    }

    void correct(double mu, double share) {
        piece.fill(forces, 0);
        lower.correct(mu, share, forces);
        upper.correct(mu, share, forces);
        addForcesOfEqualities();
    }

    void correctAgain(double mu) {
        piece.fill(forces, 0);
        lower.correctAgain(mu, forces);
        upper.correctAgain(mu, forces);
        addForcesOfEqualities();
    }

    double follow(double[] moves) {
        return Math.min(lower.follow(moves), upper.follow(moves));
    }

    int advance(double[] moves, double length, double leastProduct, double rebound) {
        for (int i = 0; i < equalityCount; i++) {
            iterate.y[equalities[i]] += length * equalityStep(equalities[i], moves[equalities[i]]);
        }
        int changes = lower.advance(length, leastProduct, rebound) + upper.advance(length, leastProduct, rebound);
        writeMultipliers();
        return changes;
    }

    /** Gives the iterate each row's multiplier. */
    void writeMultipliers() {
        double[] setAside = forces;
        for (int i = 0; i < equalityCount; i++) {
            setAside[equalities[i]] = iterate.y[equalities[i]];
        }
        piece.addScaled(upper.rows.multiplier, -1, lower.rows.multiplier, iterate.y);
        for (int i = 0; i < equalityCount; i++) {
            iterate.y[equalities[i]] = setAside[equalities[i]];
        }
    }

    /** Rounds those to what the pairs predict: zero on a free row, and at least l1 only on a violated one. */
    void roundMultipliers() {
        double[] y = iterate.y;
        for (int i = 0; i < piece.rowCount(); i++) {
            int row = piece.row(i);
            BarrierSide side = y[row] > 0 ? upper : lower;
            y[row] = side.rows.has(row) && !side.rows.slackVanishes(row) ? 0 : y[row];
        }
        lower.roundSoftMultipliers(y);
        upper.roundSoftMultipliers(y);
    }

    private void addForcesOfEqualities() {
        for (int i = 0; i < equalityCount; i++) {
            forces[equalities[i]] += iterate.y[equalities[i]] + equalityStep(equalities[i], 0);
        }
    }

    private double equalityStep(int row, double move) {
        return penalty
                * scaling.curvature(row)
                * (move + (iterate.values[row] - limits.upper().bound()[row]));
    }
}
