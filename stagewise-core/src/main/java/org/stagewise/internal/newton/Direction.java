package org.stagewise.internal.newton;

import java.util.Arrays;
import org.stagewise.internal.model.Arrangement;
import org.stagewise.internal.model.Layout;
import org.stagewise.internal.model.Vectors;

/**
 * A solution of the Newton system. A predictor needs only the {@link #values}, so until {@link
 * NewtonSystem#complete} the other vectors may hold what the factorization needs to find them.
 */
public final class Direction {
    static final Direction EMPTY = new Direction(new double[0], new double[0], new double[0], false);

    final double[] values;

    /** dz. It is a vector of its own only in a padded layout, where Psi and refinement need that. */
    final double[] z;

    final double[] lambda;
    final double[] force;
    final double[] remainder;

    /** Takes the memory. */
    public Direction(Layout layout) {
        this(
                layout.newRows(),
                layout.newVariables(),
                layout.newEqualities(),
                layout.arrangement() == Arrangement.PADDED);
    }

    private Direction(double[] rows, double[] variables, double[] equalities, boolean mayBeRefined) {
        values = rows;
        z = mayBeRefined ? variables.clone() : rows;
        lambda = equalities;
        force = variables;
        remainder = equalities.clone();
    }

    /** Adds the solution for this one's remainder. Neither has its values yet. */
    void add(Direction correction, Vectors vectors) {
        vectors.addScaled(z, 1, correction.z, z);
        vectors.addScaled(lambda, 1, correction.lambda, lambda);
        vectors.addScaled(force, 1, correction.force, force);
        System.arraycopy(correction.remainder, 0, remainder, 0, remainder.length);
    }

    /** Removes a failed solution, whose NaN would stay in the padding that unrolled routines never write. */
    void clear() {
        Arrays.fill(z, 0);
        Arrays.fill(lambda, 0);
        Arrays.fill(force, 0);
    }

    /** G dz, which starts with dz. */
    public double[] values() {
        return values;
    }

    /** dlambda. */
    public double[] lambda() {
        return lambda;
    }

    /** P dz + M'dlambda. */
    public double[] force() {
        return force;
    }

    /** defect + M dz: what a whole step leaves of the defect, which is round-off. */
    public double[] remainder() {
        return remainder;
    }
}
