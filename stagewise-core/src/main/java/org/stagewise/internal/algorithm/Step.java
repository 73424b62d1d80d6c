package org.stagewise.internal.algorithm;

import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Operators;
import org.stagewise.internal.newton.Direction;
import org.stagewise.internal.newton.NewtonSystem;

/** A Newton step with its products. */
final class Step {
    final Direction direction;

    /** G dz, which starts with dz. */
    final double[] values;

    private final Operators operators;
    private final NewtonSystem system;
    private final double[] gradient;

    Step(Layout layout, Operators operators, NewtonSystem system) {
        this.operators = operators;
        this.system = system;
        direction = new Direction(layout);
        values = layout.newRows();
        gradient = layout.newVariables();
    }

    /** Solves the factored system. False on a breakdown. */
    boolean solve(double[] systemGradient, double[] defect, double negligible) {
        if (!system.solve(systemGradient, defect, negligible, direction)) {
            return false;
        }
        System.arraycopy(direction.z(), 0, values, 0, gradient.length);
        operators.completeRows(values);
        return true;
    }

    /** Computes P dz + M'dlambda. */
    double[] gradient() {
        operators.addCost(direction.force(), values, gradient);
        return gradient;
    }
}
