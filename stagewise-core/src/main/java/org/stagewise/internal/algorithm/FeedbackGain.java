package org.stagewise.internal.algorithm;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Limits;
import org.stagewise.internal.model.Operators;
import org.stagewise.internal.model.Program;
import org.stagewise.internal.model.Scaling;
import org.stagewise.internal.model.Scratch;
import org.stagewise.internal.model.Vectors;

/**
 * Finds du_0/dx_0 at a solution. Each column is the solution of a problem with only equalities: x_0 is a unit vector,
 * and the rows that are held at a bound stay there. The solution's own Newton system solves it, with a few multiplier
 * updates to remove what the penalties and the proximal term leave.
 */
final class FeedbackGain {
    private static final double ACCURACY = 1e-11;
    private static final int MAX_ROUNDS = 30;

    private final Layout layout;
    private final Limits limits;
    private final Vectors vectors;
    private final Operators operators;
    private final Scaling scaling;
    private final Iterate iterate;
    private final Step step;
    private final Lagrangian lagrangian;
    private final double[] values;
    private final double[] held;
    private final double[] multipliers;
    private final double[] gradient;
    private final double[] stationarity;
    private final double[] defect;

    FeedbackGain(
            Program program, Operators operators, Scaling scaling, Iterate iterate, Lagrangian lagrangian, Step step) {
        this.operators = operators;
        this.scaling = scaling;
        this.iterate = iterate;
        this.lagrangian = lagrangian;
        this.step = step;
        layout = program.layout();
        limits = program.limits();
        vectors = program.vectors();

        Scratch scratch = program.scratch();
        values = scratch.rows(0);
        held = scratch.rows(1);
        multipliers = scratch.rows(2);
        gradient = scratch.variables(0);
        stationarity = scratch.variables(1);
        defect = scratch.equalities();
    }

    /** Borrows the iterate, which waits in a spare point meanwhile. False on a breakdown. */
    boolean compute(Point solution, Point spare, double[][] gain) {
        iterate.saveTo(spare);
        iterate.load(solution);
        iterate.refresh();

        snapHeldRows();
        lagrangian.recentre();
        boolean sound = step.factor(lagrangian.weights);
        for (int state = 0; sound && state < layout.blockSize(0); state++) {
            sound = solveColumn(state);
            for (int input = 0; input < gain.length; input++) {
                int row = layout.variable(0, input);
                gain[input][state] = lagrangian.isHeld(row) ? 0 : values[row];
            }
        }
        iterate.load(spare);
        return sound;
    }

    /** A row that ends a hair inside its bound is still held by it, but the penalty would magnify the hair. */
    private void snapHeldRows() {
        for (int row = ORIGIN; row < values.length; row++) {
            Limits.Side side = limits.towards(iterate.y[row]);
            double force = Math.abs(iterate.y[row]);
            double miss = Math.abs(iterate.values[row] - side.bound()[row]) * scaling.curvature(row);
            if (miss < Math.min(force, side.l1()[row] - force)) {
                iterate.values[row] = side.bound()[row];
            }
        }
    }

    private boolean solveColumn(int state) {
        Arrays.fill(values, 0);
        Arrays.fill(held, 0);
        Arrays.fill(gradient, 0);
        Arrays.fill(defect, 0);
        defect[layout.equality(0, state)] = -1;
        double size = scaling.inverseEqualityUnit()[layout.equality(0, state)];
        for (int round = 0; round < MAX_ROUNDS; round++) {
            updateMultipliers();
            operators.addRowsTransposed(gradient, multipliers, stationarity);
            if (!step.solve(stationarity, defect, Math.ulp(size))) {
                return false;
            }
            vectors.addScaled(values, 1, step.values(), values);
            vectors.addScaled(gradient, 1, step.gradient(), gradient);
            System.arraycopy(step.direction().remainder(), 0, defect, 0, defect.length);
            double change = vectors.norm(step.values(), scaling.inverseUnit());
            if (!(change > ACCURACY * size)) {
                return !Double.isNaN(change);
            }
        }
        return true;
    }

    private void updateMultipliers() {
        for (int row = ORIGIN; row < values.length; row++) {
            if (lagrangian.isHeld(row)) {
                double pull = lagrangian.sigma[row] * values[row];
                held[row] += pull;
                multipliers[row] = held[row] + pull;
            } else {
                multipliers[row] = lagrangian.yieldingWeight(row) * values[row];
            }
        }
    }
}
