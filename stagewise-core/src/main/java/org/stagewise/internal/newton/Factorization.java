package org.stagewise.internal.newton;

/**
 * One way of solving
 *
 * <pre>H dz + M'dlambda = -gradient - G'forces,   M dz = -defect,   H = P + G' diag(weights) G.</pre>
 *
 * <p>The weights of the bounds include the proximal term, and must make H positive definite.
 */
interface Factorization {
    /** Takes up the program's present matrices, before a solve. False if the recursion on blocks should have them. */
    boolean suitsMatrices();

    /** Says that another factorization has been in use, which may have overwritten memory that the two share. */
    void takeOver();

    /** Makes the factors those of these weights and matrices. */
    Factors factor(double[] weights);

    /**
     * Writes G dz, or says that it cannot do so accurately. A scaled defect up to {@code negligible} may be left, and
     * one of zero saves work.
     */
    boolean solve(double[] gradient, double[] forces, double[] defect, double negligible, Direction out);

    /** Writes only dz of so many stages, unchecked, for a gradient that is zero after them and for no defect. */
    void solveHead(double[] gradient, int count, Direction out);

    /** Writes the rest of a solution with the present factors. */
    void complete(Direction solution);

    /** The weights that were factored last. */
    double[] weights();

    /** Forgets the factors. */
    void invalidate();
}
