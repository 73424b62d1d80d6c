package org.stagewise.internal.newton;

import org.stagewise.internal.model.Layout;

/** A solution of the Newton system, with the two products that checking it gives for free. */
public final class Direction {
    final double[] z;
    final double[] lambda;
    final double[] force;
    final double[] remainder;

    /** Takes the memory. */
    public Direction(Layout layout) {
        z = layout.newVariables();
        lambda = layout.newEqualities();
        force = layout.newVariables();
        remainder = layout.newEqualities();
    }

    /** dz. */
    public double[] z() {
        return z;
    }

    /** dlambda. */
    public double[] lambda() {
        return lambda;
    }

    /** M'dlambda. */
    public double[] force() {
        return force;
    }

    /** defect + M dz: what a whole step leaves of the defect, which is round-off. */
    public double[] remainder() {
        return remainder;
    }
}
