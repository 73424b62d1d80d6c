package org.stagewise.internal.algorithm;

import org.stagewise.internal.linalg.RowKernels;
import org.stagewise.internal.model.Limits;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;
import org.stagewise.internal.model.StageData;

/** How far an iterate is from optimal in the scaled units, in which values and gradients can be compared. */
final class Residuals {
    /** An optimum at or near zero is measured against this part of the linear cost. */
    private static final double PART_OF_COST = 1e-4;

    /** Anything smaller is zero. A loop that converges would otherwise chase its state into the subnormals. */
    private static final double SMALLEST_SIZE = 1e-100;

    private static final double FAR = 1e4;

    /** Of each row: zero where its value and its multiplier agree. */
    final double[] rows;

    private final Program program;
    private final Limits limits;
    private final Scaling scaling;
    private final RowKernels vectors;
    private double costSize;
    private double dataSize;
    private double smallestSize;
    private double primal;
    private double dual;
    private double size;

    Residuals(Program program, Scaling scaling) {
        this.program = program;
        this.scaling = scaling;
        limits = program.limits();
        vectors = program.kernels().rows();
        rows = program.layout().newRows();
    }

    /** Whether zero is optimal, which no test relative to the iterate's size could ever confirm. */
    boolean isZeroOptimal(double[] linearCost) {
        boolean optimal = StageData.isZero(program.rightHandSide(), 0, program.rightHandSide().length)
                && StageData.isZero(linearCost, 0, linearCost.length);
        for (int row = 0; optimal && row < rows.length; row++) {
            optimal = limits.lower().bound()[row] <= 0 && limits.upper().bound()[row] >= 0;
        }
        return optimal;
    }

    /** Measures the starting point, and takes its size and that of the data. */
    void calibrate(Iterate start) {
        costSize = vectors.norm(start.linearCost, scaling.unit());
        double given = vectors.norm(program.rightHandSide(), scaling.inverseEqualityUnit());
        double startSize = vectors.norm(start.values, scaling.inverseUnit());
        smallestSize = Math.max(SMALLEST_SIZE, Math.max(given, PART_OF_COST * costSize));

        measure(start);
        dataSize = Math.max(Math.max(given, costSize), Math.max(startSize, primal));
    }

    void measure(Iterate iterate) {
        complementarity(iterate, scaling.compliance());
        primal = Math.max(
                vectors.norm(rows, scaling.inverseUnit()), vectors.norm(iterate.defect, scaling.inverseEqualityUnit()));
        dual = vectors.norm(iterate.stationarity, scaling.unit());
        size = Math.max(smallestSize, vectors.norm(iterate.values, scaling.inverseUnit()));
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
            double excess = side.violation(row, pushed) - compliance[row] * side.l1()[row];
            rows[row] -= excess > 0 ? side.sign() * excess / (1 + compliance[row] * side.l2()[row]) : 0;
        }
    }

    /** The largest residual of the equalities and the rows. */
    double primal() {
        return primal;
    }

    /** The largest residual of stationarity. */
    double dual() {
        return dual;
    }

    /** How large the variables are. */
    double size() {
        return size;
    }

    /** How large the linear cost is. */
    double costSize() {
        return costSize;
    }

    /** Whether the variables are far larger than the data, the bounds and the starting point would suggest. */
    boolean isFarOut() {
        return size > FAR * dataSize;
    }

    /** A residual of the equalities that is lost in the round-off of the variables. */
    double negligible() {
        return 4 * Math.ulp(1.0) * size;
    }

    /**
     * Ranks iterates that are not solutions. The dual residual counts for little, since after a whole step it is a
     * violation times a huge penalty; but a point that has slid far along a flat direction is a poor one.
     */
    double merit() {
        return primal + 1e-8 * dual + (isFarOut() ? 1e-6 * size : 0);
    }

    boolean areFinite() {
        return Double.isFinite(primal + dual + size);
    }

    /** The larger of the two residuals, each relative to the size of its terms. */
    double relative(Iterate iterate) {
        double multipliers =
                Math.max(vectors.norm(iterate.y, scaling.unit()), vectors.norm(iterate.lambda, scaling.equalityUnit()));
        double dualSize = Math.max(Math.max(size, costSize), multipliers);
        return Math.max(relativePrimal(), dual == 0 ? 0 : dual / dualSize);
    }

    double relativePrimal() {
        return primal == 0 ? 0 : primal / size;
    }
}
