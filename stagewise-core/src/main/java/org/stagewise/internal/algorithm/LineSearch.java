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
    /**
     * A row meets its kinks in this order: the l1 and the bound of the side that it moves away from, and then the bound
     * and the l1 of the other.
     */
    private static final int KINKS = 4;

    private final Limits limits;
    private final Operators operators;
    private final Lagrangian lagrangian;
    private final Proximal proximal;
    private final Breakpoints breakpoints;
    private final double[] costImage;

    LineSearch(Program program, Operators operators, Lagrangian lagrangian, Proximal proximal) {
        this.operators = operators;
        this.lagrangian = lagrangian;
        this.proximal = proximal;
        limits = program.limits();
        breakpoints = new Breakpoints(program.scratch().rows(0));
        costImage = program.scratch().variables(0);
    }

    /** The best length up to a longest one. It is exactly 1 if no row changes piece before it. */
    double bestLength(double[] moves, double longest) {
        double smooth = smoothCurvature(moves);
        // By the Newton equation, the slope at the start is -dz'H dz.
        double slope = -smooth;
        double curvature = smooth;
        breakpoints.clear();
        for (int row = ORIGIN; row < moves.length; row++) {
            double move = moves[row];
            if (move != 0 && !staysFree(row, longest * move)) {
                slope -= (lagrangian.weights[row] - proximal.weights()[row]) * move * move;
                int next = nextKink(row, move, 0);
                curvature += curvatureBefore(row, move, next);
                if (next < KINKS && Double.isFinite(place(row, move, next))) {
                    breakpoints.add(place(row, move, next), KINKS * row + next);
                }
            }
        }
        breakpoints.order();
        if (!(slope < 0) || (!breakpoints.hasOneBefore(1) && Math.abs(curvature + slope) <= -1e-9 * slope)) {
            return 1;
        }
        double length = 0;
        while (breakpoints.hasOneBefore(Math.min(longest, length - slope / curvature))) {
            slope += curvature * (breakpoints.firstPlace() - length);
            length = breakpoints.firstPlace();
            curvature = Math.max(smooth, curvature + passFirst(moves));
        }
        return curvature > 0 ? Math.min(longest, length - slope / curvature) : length;
    }

    /** Most rows do, and this test needs no division. */
    private boolean staysFree(int row, double move) {
        double pull = lagrangian.sigma[row] * move;
        return move > 0
                ? lagrangian.below[row] > 0 && lagrangian.above[row] + pull < 0
                : lagrangian.above[row] < 0 && lagrangian.below[row] + pull > 0;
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

    /** Puts the row's next kink in the place of the first breakpoint, and returns the change of curvature there. */
    private double passFirst(double[] moves) {
        int row = breakpoints.firstLabel() / KINKS;
        int kink = breakpoints.firstLabel() % KINKS;
        int next = nextKink(row, moves[row], kink + 1);
        if (next < KINKS) {
            breakpoints.replaceFirst(place(row, moves[row], next), KINKS * row + next);
        } else {
            breakpoints.removeFirst();
        }
        return curvatureBefore(row, moves[row], next) - curvatureBefore(row, moves[row], kink);
    }

    /** The first kink from this one on that still lies ahead, or {@link #KINKS}. */
    private int nextKink(int row, double move, int first) {
        int kink = first;
        while (kink < KINKS && !(place(row, move, kink) > 0)) {
            kink++;
        }
        return kink;
    }

    /** The length of step at which a row is at a kink. It is infinite if the row does not have that one. */
    private double place(int row, double move, int kink) {
        Limits.Side side = limits.towards(kink < 2 ? -move : move);
        double pull = side.sign() > 0 ? lagrangian.above[row] : lagrangian.below[row];
        double pullAtKink = kink == 0 || kink == 3 ? side.sign() * side.l1()[row] : 0;
        return (pullAtKink - pull) / (lagrangian.sigma[row] * move);
    }

    /** The curvature that a row adds on the piece that ends at a kink. */
    private double curvatureBefore(int row, double move, int kink) {
        double sigma = lagrangian.sigma[row];
        double l2 = limits.towards(kink < 2 ? -move : move).l2()[row];
        double weight = kink == 2 ? 0 : kink == 0 || kink == KINKS ? sigma * l2 / (sigma + l2) : sigma;
        return weight * move * move;
    }
}
