package org.stagewise.internal.newton;

/**
 * One stage of the Riccati recursion, unrolled for one {@link StageShape}. With z = (u, x) and the cost to go P,
 *
 * <pre>H + F'P_next F = L diag(D, P) L',   L = [L_uu 0; L_xu I],   dlambda = q - P dx.</pre>
 *
 * <p>A stage's own array holds its matrices and its factors. The indices say where its variables, its rows and its
 * block of equalities start in the vectors of the whole horizon.
 * It is no interface, as calls to those are slower once there are several shapes.
 */
abstract class StageRoutines {
    /** Finds L, D^-1 and P, or the sum from which a {@link PanelElimination} finds them. */
    abstract void factor(double[] stage, double[] nextStage, double[] scratch, double[] weights, int at, int rows);

    /** slopes = q + P defect, which is the multiplier at the state to which the defect alone would lead. */
    abstract void findSlopes(double[] stage, double[] w, double[] defect, double[] slopes, int at, int block);

    /** w = L^-1 (F'slopes - gradient - G'forces), whose part on the states is q. */
    abstract void reduce(
            double[] stage,
            double[] slopes,
            double[] gradient,
            double[] forces,
            double[] w,
            int at,
            int rows,
            int next);

    /** Takes dx to {@code du = L_uu^-T (D^-1 w_u - L_xu'dx)}, to the rows' values, and to the next states. */
    abstract void advance(
            double[] stage, double[] w, double[] defect, double[] values, int at, int rows, int next, int nextBlock);

    /** Finds dlambda, and overwrites w with the change of the gradient. The next stage must have done so. */
    abstract void complete(
            double[] stage, double[] values, double[] w, double[] lambda, int at, int block, int nextBlock);
}
