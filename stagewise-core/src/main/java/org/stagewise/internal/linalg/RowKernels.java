package org.stagewise.internal.linalg;

/**
 * Work on the vectors of the horizon, entry by entry, and so the same in every layout. Each routine covers the entries
 * from one index to just before another, which are whole SIMD vectors.
 */
public interface RowKernels {
    /** out = x + alpha y. */
    void addScaled(double[] x, double alpha, double[] y, double[] out, int from, int to);

    /** y += x on some of the blocks that start at these places, and have these lengths. */
    void addBlocks(double[] x, int[] xFrom, double[] y, int[] yFrom, int[] lengths, int first, int end);

    /** out = alpha x y. */
    void multiply(double alpha, double[] x, double[] y, double[] out, int from, int to);

    /** out = base + alpha x y. */
    void addProduct(double[] base, double alpha, double[] x, double[] y, double[] out, int from, int to);

    /** out = y + sigma (v - bound). */
    void shift(double[] y, double[] sigma, double[] v, double[] bound, double[] out, int from, int to);

    /** The largest |x weight|, or NaN if an entry is not finite. */
    double norm(double[] x, double[] weight, int from, int to);

    /** The largest |(x - y) weight|, likewise. */
    double distance(double[] x, double[] y, double[] weight, int from, int to);

    /**
     * Places hard rows on a piece of their penalty, from {@code above = y + sigma (v - upper)} and {@code below = y +
     * sigma (v - lower)}. The piece is 1 above the upper bound and for an equality, -1 below the lower bound, and 0
     * between. Writes the multiplier {@code max(above, 0) + min(below, 0)} and the weight {@code floor + |piece|
     * sigma}.
     */
    void classify(
            double[] above,
            double[] below,
            double[] sigma,
            double[] floor,
            double[] piece,
            double[] multiplier,
            double[] weight,
            int from,
            int to);

    /** The number of entries in which x and y differ. */
    int countDifferences(double[] x, double[] y, int from, int to);

    /** out = v - clip(v + compliance y, lower, upper), which is zero where a hard row and its multiplier agree. */
    void complementarity(
            double[] v,
            double[] y,
            double[] compliance,
            double[] lower,
            double[] upper,
            double[] out,
            int from,
            int to);
}
