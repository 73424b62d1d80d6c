package org.stagewise.internal.algorithm;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import org.stagewise.internal.model.Limits;
import org.stagewise.internal.model.Operators;
import org.stagewise.internal.model.Program;

/**
 * Minimises the augmented Lagrangian along a Newton step, exactly. Its slope is piecewise linear and increasing, so the
 * search walks over the breakpoints in order until the slope reaches zero.
 */
final class LineSearch {
    private final Limits limits;
    private final Operators operators;
    private final Lagrangian lagrangian;
    private final Proximal proximal;
    private final Breakpoints breakpoints;
    private final double[] costImage;
    private double curvature;

    LineSearch(Program program, Operators operators, Lagrangian lagrangian, Proximal proximal) {
        this.operators = operators;
        this.lagrangian = lagrangian;
        this.proximal = proximal;
        limits = program.limits();
        breakpoints = new Breakpoints(2 * (lagrangian.sigma.length + limits.softCount()));
        costImage = program.scratch().variables(0);
    }

    /**
     * The best length. It is exactly 1 if no row changes piece before it, unless the slope at the start was measured
     * and is far steeper than the Newton equation says: round-off in the factors shortens a step that has next to no
     * curvature. A measured slope of zero stands for none.
     */
    double bestLength(double[] moves, double measuredSlope) {
        double smooth = smoothCurvature(moves);
        // By the Newton equation, the slope at the start is -dz'H dz.
        double slope = -smooth;
        curvature = smooth;
        breakpoints.clear();
        for (int row = ORIGIN; row < moves.length; row++) {
            double move = moves[row];
            if (move != 0) {
                slope -= (lagrangian.weights[row] - proximal.weights()[row]) * move * move;
                addSide(limits.upper(), row, lagrangian.above[row], move);
                addSide(limits.lower(), row, -lagrangian.below[row], -move);
            }
        }
        breakpoints.order();
        slope = measuredSlope < 2 * slope ? measuredSlope : slope;
        if (!(slope < 0) || (!breakpoints.hasOneBefore(1) && Math.abs(curvature + slope) <= -1e-9 * slope)) {
            return 1;
        }
        double length = 0;
        while (breakpoints.hasOneBefore(length - slope / curvature)) {
            slope += curvature * (breakpoints.firstPlace() - length);
            length = breakpoints.firstPlace();
            curvature = Math.max(smooth, curvature + breakpoints.removeFirst());
        }
        return curvature > 0 ? length - slope / curvature : length;
    }

    /** dz' (P + rho I) dz. */
    private double smoothCurvature(double[] moves) {
        operators.cost(moves, costImage);
        double sum = 0;
        for (int i = ORIGIN; i < costImage.length; i++) {
            sum += moves[i] * (costImage[i] + proximal.weights()[i] * moves[i]);
        }
        return Math.max(0, sum);
    }

    /** The pull and the move are both measured outwards. */
    private void addSide(Limits.Side side, int row, double pull, double move) {
        if (pull == Double.NEGATIVE_INFINITY) {
            return;
        }
        double sigma = lagrangian.sigma[row];
        addKink(pull, sigma * move, sigma * move * move);
        if (side.isSoft(row)) {
            addKink(pull - side.l1()[row], sigma * move, -sigma * sigma / (sigma + side.l2()[row]) * move * move);
        }
    }

    /** The curvature has this extra wherever {@code past + length rate} is positive. */
    private void addKink(double past, double rate, double extra) {
        boolean startsPast = past > 0 || (past == 0 && rate > 0);
        curvature += startsPast ? extra : 0;
        if (startsPast != (rate > 0) && rate != 0) {
            breakpoints.add(-past / rate, startsPast ? -extra : extra);
        }
    }
}
