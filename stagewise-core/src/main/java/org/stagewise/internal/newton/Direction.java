package org.stagewise.internal.newton;

import org.stagewise.internal.linalg.RowKernels;
import org.stagewise.internal.model.Layout;

/**
 * A solution of the Newton system. Most trial steps need only dz, so until {@link NewtonSystem#complete} the
 * multipliers and the force may hold what the factorization needs to find them.
 */
public final class Direction {
    static final Direction EMPTY = new Direction(new double[0], new double[0]);

    final double[] z;
    final double[] lambda;
    final double[] force;
    final double[] remainder;

    /** The number of the factorization that found it. */
    int factorization;

    /** Takes the memory. */
    public Direction(Layout layout) {
        this(layout.newVariables(), layout.newEqualities());
    }

    private Direction(double[] variables, double[] equalities) {
        z = variables;
        lambda = equalities;
        force = variables.clone();
        remainder = equalities.clone();
    }

    /** Adds the solution for this one's remainder. Neither is complete yet. */
    void add(Direction correction, RowKernels vectors) {
        vectors.addScaled(z, 1, correction.z, z);
        vectors.addScaled(lambda, 1, correction.lambda, lambda);
        vectors.addScaled(force, 1, correction.force, force);
        System.arraycopy(correction.remainder, 0, remainder, 0, remainder.length);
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
