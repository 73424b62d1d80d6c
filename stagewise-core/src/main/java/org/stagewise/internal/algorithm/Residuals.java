package org.stagewise.internal.algorithm;

import org.stagewise.internal.model.Limits;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.RestPoint;
import org.stagewise.internal.model.Scaling;
import org.stagewise.internal.model.Vectors;

/**
 * How far an iterate is from optimal in the scaled units, in which values and gradients can be compared. Sizes are
 * measured from the {@link RestPoint}; the distance from the origin counts only towards the round-off.
 */
final class Residuals {
    /** No tolerance asks for a smaller {@link #relative} residual. What is left shows only in the user's units. */
    static final double TIGHTEST = 1e-10;

    /** The round-off of a sum, relative to the size of its terms. */
    static final double ROUND_OFF = 4 * Math.ulp(1.0);

    /** An optimum at or near the rest point is measured against this part of the cost's slope there. */
    private static final double PART_OF_SLOPE = 1e-4;

    /** Anything smaller is zero. A loop that converges would otherwise chase its state into the subnormals. */
    private static final double SMALLEST_SIZE = 1e-100;

    private static final double FAR = 1e4;
    private static final double WELL_BEYOND = 10;

    /** Of each row: zero where its value and its multiplier agree. It is a scratch vector. */
    final double[] rows;

    private final Limits limits;
    private final Scaling scaling;
    private final RestPoint rest;
    private final Vectors vectors;

    private double slopeAtRest;
    private double costSize;
    private double dataSize;
    private double negligible;
    private double startPrimal;
    private double smallestSize;
    private double defect;
    private double primal;
    private double dual;
    private double size;
    private double multipliers;
    private double ownSize;
    private double peakSize;

    /** The largest multiplier of the equalities since the gradient was last found afresh. */
    private double peakLambda;

    Residuals(Program program, Scaling scaling, RestPoint rest) {
        this.scaling = scaling;
        this.rest = rest;
        limits = program.limits();
        vectors = program.vectors();
        rows = program.scratch().rows(3);
    }

    /** Measures the starting point, and takes the size of the data from it. */
    void calibrate(Iterate start) {
        slopeAtRest = vectors.norm(rest.gradient(), scaling.unit());
        costSize = slopeAtRest;
        negligible = ROUND_OFF * vectors.norm(rest.variables(), scaling.inverseUnit());
        // A loop that has settled on the kinks of its soft limits has no other slope, and its state is only round-off.
        smallestSize = leastSize(Math.max(costSize, slopeOfPenalties(start.y)));
        measure(start);
        startPrimal = primal;
        dataSize = Math.max(costSize, Math.max(size, primal));
        smallestSize = Math.max(smallestSize, primal);
        size = Math.max(size, smallestSize);
        peakSize = size;
    }

    void measure(Iterate iterate) {
        complementarity(iterate, scaling.compliance());
        defect = vectors.norm(iterate.defect, scaling.inverseEqualityUnit());
        primal = Math.max(vectors.norm(rows, scaling.inverseUnit()), defect);
        dual = vectors.norm(iterate.stationarity, scaling.unit());
        double lambda = vectors.norm(iterate.lambda, scaling.equalityUnit());
        peakLambda = iterate.isFresh() ? lambda : Math.max(peakLambda, lambda);
        multipliers = Math.max(vectors.norm(iterate.y, scaling.unit()), lambda);
        ownSize = vectors.distance(rest.variables(), iterate.values, scaling.inverseUnit());
        size = Math.max(smallestSize, ownSize);
        peakSize = Math.max(peakSize, size);
    }

    /**
     * Lets the size of the cost take in the slope that soft limits have at an iterate near the answer. That of earlier
     * ones is forgotten, since they may only have seemed near, at a great distance.
     */
    void includePenalties(Point iterate) {
        costSize = Math.max(slopeAtRest, slopeOfPenalties(iterate.y));
    }

    /**
     * Calibrates anew if the solve has been far beyond where it is now, and says whether it did. A wild start would
     * otherwise loosen the relative residuals, and the round-off of long steps would hide from them.
     */
    boolean forgetExcursion(Iterate iterate) {
        boolean wasFarOut = peakSize > FAR * Math.max(ownSize, leastSize(costSize));
        if (wasFarOut) {
            double earlierDataSize = dataSize;
            iterate.refresh();
            calibrate(iterate);
            // The iterate may still be far out, and must not become the measure of that.
            dataSize = Math.min(earlierDataSize, dataSize);
        }
        return wasFarOut;
    }

    /**
     * Measures fresh products if the carried ones may be wrong by this relative tolerance, and says whether it did. The
     * gradient keeps the round-off of a huge lambda that it once had, and the steps then solve another problem.
     */
    boolean refreshIfBlurred(Iterate iterate, double tolerance) {
        boolean blurred = ROUND_OFF * peakLambda > tolerance * Math.max(size, multipliers);
        if (blurred) {
            iterate.refresh();
            measure(iterate);
        }
        return blurred;
    }

    /** Writes {@code v - prox(v + compliance y)} to {@link #rows}, with the proximal map of each row's penalty. */
    void complementarity(Point point, double[] compliance) {
        vectors.complementarity(
                point.values,
                point.y,
                compliance,
                limits.lower().bound(),
                limits.upper().bound(),
                rows);
        for (int i = 0; i < limits.softCount(); i++) {
            int row = limits.softRow(i);
            double pushed = point.values[row] + compliance[row] * point.y[row];
            Limits.Side side = limits.towards(pushed - limits.upper().bound()[row]);
            double beyond = point.values[row] - side.bound()[row];
            // Forces are subtracted from forces: a heavy l1 would swallow the violation, and a distant bound the force.
            if (side.sign() * beyond > compliance[row] * (side.l1()[row] - side.sign() * point.y[row])) {
                double force = side.sign() * side.l1()[row] + side.l2()[row] * beyond;
                rows[row] = compliance[row] * (force - point.y[row]) / (1 + compliance[row] * side.l2()[row]);
            }
        }
    }

    /** The round-off of a step's values, and so of the gradient after it for each unit of a scaled weight. */
    double roundOffOf(Step step) {
        return ROUND_OFF * vectors.norm(step.values(), scaling.inverseUnit());
    }

    /** The largest residual of the equalities. */
    double defect() {
        return defect;
    }

    /** The largest residual of the equalities and the rows. */
    double primal() {
        return primal;
    }

    /** The largest residual of stationarity. */
    double dual() {
        return dual;
    }

    /** How far the variables are from rest. */
    double size() {
        return size;
    }

    /** How far the answer may be from the starting point. */
    double distance() {
        return Math.max(Math.min(Math.max(size, costSize), scaling.reach()), Math.max(startPrimal, smallestSize));
    }

    /** How steep the cost is at rest, without the penalties of soft limits. */
    double slopeAtRest() {
        return slopeAtRest;
    }

    /** The size over that of the data, the bounds and the starting point. */
    double excursion() {
        return size / dataSize;
    }

    /** How large the terms of stationarity are on the way from rest to the iterate. */
    double force() {
        return Math.max(costSize, Math.max(size, multipliers));
    }

    /** Whether the variables are far larger than the data, the bounds and the starting point would suggest. */
    boolean isFarOut() {
        return size > FAR * dataSize;
    }

    /** Whether no limit is missed by more than the bounds let any variable move. */
    boolean isWithinReach() {
        return primal < scaling.reach();
    }

    /** Whether the variables are far out, and well beyond this size, in a problem that has directions without cost. */
    boolean hasSlidAwayFrom(double earlierSize) {
        return isFarOut() && size > WELL_BEYOND * earlierSize && scaling.hasFlatDirections();
    }

    /** A residual that is lost in the round-off of the variables. */
    double negligible() {
        return negligible + ROUND_OFF * size;
    }

    /**
     * Ranks iterates that are not solutions. The dual residual counts for little, since after a whole step it is a
     * violation times a huge penalty.
     */
    double merit() {
        return isFarOut() ? Double.MAX_VALUE : primal + 1e-8 * dual;
    }

    boolean areFinite() {
        return Double.isFinite(primal + dual + size);
    }

    /** What the primal residual has beyond round-off, relative to the size. */
    double relativePrimal() {
        return Math.max(0, primal - negligible()) / size;
    }

    /** What that residual is worth at the multipliers' prices, relative to the size of the cost. */
    double relativeGap() {
        return relativePrimal() * force() / Math.max(size, costSize);
    }

    /** The larger of the two residuals, each relative to the size of its terms. */
    double relative() {
        // One huge weight makes the cost steep at rest, which must excuse no error where that weight is satisfied.
        double beyondRoundOff = Math.max(0, dual - negligible() - ROUND_OFF * costSize);
        return Math.max(relativePrimal(), beyondRoundOff / Math.max(size, multipliers));
    }

    /** Where soft limits are the cost, the rest point lies on their kinks, and only an answer shows their slope. */
    private double slopeOfPenalties(double[] y) {
        double steepest = 0;
        for (int i = 0; i < limits.softCount(); i++) {
            int row = limits.softRow(i);
            if (y[row] != 0 && limits.towards(y[row]).isSoft(row)) {
                steepest = Math.max(steepest, Math.abs(y[row]) * scaling.unit()[row]);
            }
        }
        return steepest;
    }

    private double leastSize(double slope) {
        return Math.max(SMALLEST_SIZE, Math.max(negligible, PART_OF_SLOPE * Math.min(slope, scaling.reach())));
    }
}
