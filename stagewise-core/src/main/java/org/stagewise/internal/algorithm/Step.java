package org.stagewise.internal.algorithm;

import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Operators;
import org.stagewise.internal.newton.Direction;
import org.stagewise.internal.newton.NewtonSystem;

/** A Newton step with its products, and room to set one aside. */
final class Step {
    private final Operators operators;
    private final NewtonSystem system;
    private final double[] gradient;
    private Direction direction;
    private Direction keptDirection;
    private double[] values;
    private double[] keptValues;

    Step(Layout layout, Operators operators, NewtonSystem system) {
        this.operators = operators;
        this.system = system;
        direction = new Direction(layout);
        keptDirection = new Direction(layout);
        values = layout.newRows();
        keptValues = layout.newRows();
        gradient = layout.newVariables();
    }

    /** Prepares for steps with these weights. False on a breakdown. */
    boolean factor(double[] weights) {
        return system.factor(weights);
    }

    /** Solves the factored system. False on a breakdown. */
    boolean solve(double[] systemGradient, double[] defect, double negligible) {
        return solveForRows(systemGradient, defect, negligible) && complete();
    }

    /** Finds only the {@link #values} of a step that may not be taken. False on a breakdown. */
    boolean solveForRows(double[] systemGradient, double[] defect, double negligible) {
        if (!system.solve(systemGradient, defect, negligible, direction)) {
            return false;
        }
        System.arraycopy(direction.z(), 0, values, 0, gradient.length);
        operators.completeRows(values);
        return true;
    }

    /** Finds the multipliers of such a step. False if the factors have changed since. */
    boolean complete() {
        return system.complete(direction);
    }

    /** Sets this step aside, and brings back the one that was set aside before. */
    void swap() {
        Direction otherDirection = keptDirection;
        keptDirection = direction;
        direction = otherDirection;
        double[] otherValues = keptValues;
        keptValues = values;
        values = otherValues;
    }

    Direction direction() {
        return direction;
    }

    /** G dz, which starts with dz. */
    double[] values() {
        return values;
    }

    /** Computes P dz + M'dlambda. */
    double[] gradient() {
        operators.addCost(direction.force(), values, gradient);
        return gradient;
    }
}
