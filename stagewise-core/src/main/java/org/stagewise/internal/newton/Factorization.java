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

    /** Writes dz, dlambda and M'dlambda. */
    void solve(double[] gradient, double[] defect, Direction out);

    /** The weights that were factored last. */
    double[] weights();

    /** Forgets the factors. */
    void invalidate();
}
