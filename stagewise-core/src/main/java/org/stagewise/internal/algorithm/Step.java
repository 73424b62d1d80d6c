package org.stagewise.internal.algorithm;

import org.stagewise.internal.model.Layout;
import org.stagewise.internal.newton.Direction;
import org.stagewise.internal.newton.NewtonSystem;

/** A Newton step with its products. */
final class Step {
    private final NewtonSystem system;
    private final Direction direction;

    Step(Layout layout, NewtonSystem system) {
        this.system = system;
        direction = new Direction(layout);
    }

    /** Prepares for steps with these weights. False on a breakdown. */
    boolean factor(double[] weights) {
        return system.factor(weights);
    }

    /** Solves the factored system. False on a breakdown. */
    boolean solve(double[] gradient, double[] defect, double negligible) {
        boolean sound = system.solve(gradient, defect, negligible, direction);
        if (sound) {
            complete();
        }
        return sound;
    }

    /** Finds only the {@link #values} of a step that may not be taken, with forces on the rows. */
    boolean solveForRows(double[] gradient, double[] forces, double[] defect, double negligible) {
        return system.solve(gradient, forces, defect, negligible, direction);
    }

    /** As in {@link NewtonSystem#solveHead}. */
    void solveHead(double[] gradient, int stages) {
        system.solveHead(gradient, stages, direction);
    }

    /** Finds the multipliers of such a step. */
    void complete() {
        system.complete(direction);
    }

    /** As in {@link NewtonSystem#sharpen}. */
    boolean sharpen() {
        return system.sharpen();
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
