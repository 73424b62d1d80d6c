package org.stagewise.internal.algorithm;

import org.stagewise.internal.model.Layout;
import org.stagewise.internal.newton.Direction;
import org.stagewise.internal.newton.NewtonSystem;

/** A Newton step with its products, and room to set one aside. */
final class Step {
    private final NewtonSystem system;
    private Direction direction;
    private Direction keptDirection;

    Step(Layout layout, NewtonSystem system) {
        this.system = system;
        direction = new Direction(layout);
        keptDirection = new Direction(layout);
    }

    /** Prepares for steps with these weights. False on a breakdown. */
    boolean factor(double[] weights) {
        return system.factor(weights);
    }

    /** Solves the factored system. False on a breakdown. */
    boolean solve(double[] gradient, double[] defect, double negligible) {
        return system.solve(gradient, defect, negligible, direction) && complete();
    }

    /** Finds only the {@link #values} of a step that may not be taken, with forces on the rows. */
    boolean solveForRows(double[] gradient, double[] forces, double[] defect, double negligible) {
        return system.solve(gradient, forces, defect, negligible, direction);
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
    }

    /** The room for a step that is set aside, which is free between iterations. */
    Direction spare() {
        return keptDirection;
    }

    Direction direction() {
        return direction;
    }

    /** G dz, which starts with dz. */
    double[] values() {
        return direction.values();
    }

    /** P dz + M'dlambda. */
    double[] gradient() {
        return direction.force();
    }
}
