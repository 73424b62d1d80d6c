package org.stagewise.internal.newton;

/**
 * One way of solving
 *
 * <pre>H dz + M'dlambda = -gradient,   M dz = -defect,   H = P + G' diag(weights) G.</pre>
 *
 * <p>The weights of the bounds include the proximal term, and must make H positive definite.
 */
interface Factorization {
    /** Makes the factors those of these weights and of the program's present matrices. */
    Factors factor(double[] weights);

    /**
     * Writes dz and its remainder. A scaled defect up to {@code negligible} may be left in that, and one of zero saves
     * work.
     */
    void solve(double[] gradient, double[] defect, double negligible, Direction out);

    /** Writes dlambda and M'dlambda of a solution with the present factors, or of a sum of such. */
    void complete(Direction solution);

    /** The weights that were factored last. */
    double[] weights();

    /** Forgets the factors. */
    void invalidate();
}
