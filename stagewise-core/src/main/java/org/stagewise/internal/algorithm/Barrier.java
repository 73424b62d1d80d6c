package org.stagewise.internal.algorithm;

import java.util.Arrays;
import org.stagewise.internal.linalg.Pairs;
import org.stagewise.internal.linalg.RowKernels;
import org.stagewise.internal.model.Limits;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;
import org.stagewise.internal.model.Scratch;

/**
 * The interior method's unknowns, and their elimination from the Newton system. That leaves each side of a row with
 * {@code y + dy = force + d de}, where the weight d is y / s for a hard bound. A large penalty in series keeps d within
 * what the Newton system can bear, as in a proximal method of multipliers. A hard equality has no slack: its y has
 * either sign, and its d is that penalty.
 */
final class Barrier {
    /** The pairs of the two sides take the last scratch rows. */
    private static final int FIRST_SCRATCH = Scratch.ROWS + Scratch.KEPT_ROWS - 2 * Pairs.VECTORS_OF_A_STEP;

    final BarrierSide lower;
    final BarrierSide upper;

    /** The weights of a step's Newton system. */
    final double[] weights;

    /** The multipliers that the rows would have after the step if z did not move. */
    final double[] forces;

    private final Limits limits;
    private final Scaling scaling;
    private final RowKernels vectors;
    private final Point iterate;
    private final int[] equalities;

    private int equalityCount;
    private double penalty;

    /** For the length of each step, it takes all the scratch rows, the kept ones too. */
    Barrier(Program program, Scaling scaling, Point iterate) {
        this.scaling = scaling;
        this.iterate = iterate;
        limits = program.limits();
        vectors = program.kernels().rows();
        forces = program.scratch().rows(0);
        weights = program.scratch().rows(1);
        lower = new BarrierSide(program, scaling, limits.lower(), FIRST_SCRATCH);
        upper = new BarrierSide(program, scaling, limits.upper(), FIRST_SCRATCH + Pairs.VECTORS_OF_A_STEP);
        equalities = new int[program.rowCount()];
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

    int pairCount() {
        return lower.pairCount() + upper.pairCount();
    }

    /** Begins a step towards products of zero. Its weights are the proximal ones plus d, capped by a scaled penalty. */
    void predict(double largestWeight, double[] proximalWeights) {
        penalty = largestWeight;
        System.arraycopy(proximalWeights, 0, weights, 0, weights.length);
        Arrays.fill(forces, 0);
        lower.predict(iterate.values, penalty, weights, forces);
        upper.predict(iterate.values, penalty, weights, forces);
        for (int i = 0; i < equalityCount; i++) {
            weights[equalities[i]] += penalty * scaling.curvature(equalities[i]);
        }
        addForcesOfEqualities();
    }

    /** Finds the forces of Mehrotra's corrector, which aims at mu less this share of the predictor's second order. */
    void correct(double mu, double share) {
        Arrays.fill(forces, 0);
        lower.correct(mu, share, forces);
        upper.correct(mu, share, forces);
        addForcesOfEqualities();
    }

    /** Finds those of a further corrector, which aims at mu from where the last one would lead. */
    void correctAgain(double mu) {
        Arrays.fill(forces, 0);
        lower.correctAgain(mu, forces);
        upper.correctAgain(mu, forces);
        addForcesOfEqualities();
    }

    /** Finds the steps of the pairs from that of the rows, and returns the longest that keeps them positive. */
    double follow(double[] moves) {
        return Math.min(lower.follow(moves), upper.follow(moves));
    }

    /** The mean of the products, if there are pairs. */
    double meanProduct() {
        return (lower.sumOfProducts() + upper.sumOfProducts()) / pairCount();
    }

    /** The same after a step of this length, or zero without pairs. */
    double meanProduct(double length) {
        return (lower.sumOfProducts(length) + upper.sumOfProducts(length)) / Math.max(1, pairCount());
    }

    /**
     * Takes a step before the iterate does, and gives that the new multipliers. Returns for how many pairs the
     * prediction of which number will vanish has changed.
     */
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
            setAside[i] = iterate.y[equalities[i]];
        }
        vectors.addScaled(upper.rows.multiplier, -1, lower.rows.multiplier, iterate.y);
        for (int i = 0; i < equalityCount; i++) {
            iterate.y[equalities[i]] = setAside[i];
        }
    }

    /** Rounds those to what the pairs predict: zero on a free row, and at least l1 only on a violated one. */
    void roundMultipliers() {
        double[] y = iterate.y;
        for (int row = 0; row < y.length; row++) {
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
