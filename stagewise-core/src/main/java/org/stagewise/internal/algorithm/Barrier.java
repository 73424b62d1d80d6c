package org.stagewise.internal.algorithm;

import org.stagewise.internal.linalg.Pairs;
import org.stagewise.internal.model.Piece;
import org.stagewise.internal.model.Pieces;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;
import org.stagewise.internal.model.Scratch;

/**
 * The interior method's unknowns, and their elimination from the Newton system. Each thread keeps those of its own
 * stages in a {@link BarrierPiece}, and this gathers the few numbers that concern them all.
 */
final class Barrier {
    /** The pairs of the two sides take the last scratch rows. */
    private static final int FIRST_SCRATCH = Scratch.ROWS + Scratch.KEPT_ROWS - 2 * Pairs.VECTORS_OF_A_STEP;

    /** The weights of a step's Newton system. */
    final double[] weights;

    /** The multipliers that the rows would have after the step if z did not move. */
    final double[] forces;

    private final BarrierPiece[] pieces;
    private final Runnable predict;
    private final Runnable correct;
    private final Runnable correctAgain;
    private final Runnable follow;
    private final Runnable advance;
    private final double[] longestSteps;
    private final int[] changedPredictions;

    // The operands of those jobs.
    private double penalty;
    private double aim;
    private double secondOrder;
    private double length;
    private double leastProduct;
    private double rebound;

    /** For the length of each step, it takes all the scratch rows, the kept ones too. */
    Barrier(Program program, Scaling scaling, Point iterate, Proximal proximal, Step step) {
        Pieces horizon = program.pieces();
        Scratch scratch = program.scratch();
        forces = scratch.rows(0);
        weights = scratch.rows(1);
        int width = program.kernels().width();
        Pairs lower = new Pairs(-1, width, k -> scratch.rows(FIRST_SCRATCH + k));
        Pairs upper = new Pairs(1, width, k -> scratch.rows(FIRST_SCRATCH + Pairs.VECTORS_OF_A_STEP + k));
        pieces = horizon.stream()
                .map(piece -> new BarrierPiece(program, scaling, piece, iterate, lower, upper, weights, forces))
                .toArray(BarrierPiece[]::new);
        longestSteps = new double[pieces.length];
        changedPredictions = new int[pieces.length];

        predict = horizon.job(piece -> in(piece).predict(penalty, proximal.weights()));
        correct = horizon.job(piece -> in(piece).correct(aim, secondOrder));
        correctAgain = horizon.job(piece -> in(piece).correctAgain(aim));
        follow = horizon.job(piece -> longestSteps[piece.index()] = in(piece).follow(step.values()));
        advance = horizon.job(piece ->
                changedPredictions[piece.index()] = in(piece).advance(step.values(), length, leastProduct, rebound));
    }

    BarrierPiece in(Piece piece) {
        return pieces[piece.index()];
    }

    int pairCount() {
        int count = 0;
        for (BarrierPiece piece : pieces) {
            count += piece.lower.pairCount() + piece.upper.pairCount();
        }
        return count;
    }

    /** Begins a step towards products of zero. Its weights are the proximal ones plus d, capped by a scaled penalty. */
    void predict(double largestWeight) {
        penalty = largestWeight;
        predict.run();
    }

    /** Finds the forces of Mehrotra's corrector, which aims at mu less this share of the predictor's second order. */
    void correct(double mu, double share) {
        aim = mu;
        secondOrder = share;
        correct.run();
    }

    /** Finds those of a further corrector, which aims at mu from where the last one would lead. */
    void correctAgain(double mu) {
        aim = mu;
        correctAgain.run();
    }

    /** Finds the steps of the pairs from that of the rows, and returns the longest that keeps them positive. */
    double follow() {
        follow.run();
        double longest = Double.POSITIVE_INFINITY;
        for (double own : longestSteps) {
            longest = Math.min(longest, own);
        }
        return longest;
    }

    /** The mean of the products, if there are pairs. */
    double meanProduct() {
        double sum = 0;
        for (BarrierPiece piece : pieces) {
            sum += piece.lower.sumOfProducts() + piece.upper.sumOfProducts();
        }
        return sum / pairCount();
    }

    /** The same after a step of this length, or zero without pairs. */
    double meanProduct(double stepLength) {
        double sum = 0;
        for (BarrierPiece piece : pieces) {
            sum += piece.lower.sumOfProducts(stepLength) + piece.upper.sumOfProducts(stepLength);
        }
        return sum / Math.max(1, pairCount());
    }

    /**
     * Takes a step before the iterate does, and gives that the new multipliers. Returns for how many pairs the
     * prediction of which number will vanish has changed.
     */
    int advance(double stepLength, double least, double reboundShare) {
        length = stepLength;
        leastProduct = least;
        rebound = reboundShare;
        advance.run();
        int changes = 0;
        for (int own : changedPredictions) {
            changes += own;
        }
        return changes;
    }

    /** As in {@link BarrierPiece#roundMultipliers}. */
    void roundMultipliers() {
        for (BarrierPiece piece : pieces) {
            piece.roundMultipliers();
        }
    }
}
