package org.stagewise.internal.model;

import org.stagewise.internal.linalg.RowKernels;

/**
 * The passes of {@link RowKernels} over vectors of variables, rows or equalities. Each covers the vector that it
 * writes, or else its first one; the others may be longer. Those of a {@link Piece} cover only that piece's entries.
 */
public interface Vectors {
    /** Gives every entry this value, those before the origin too. */
    void fill(double[] out, double value);

    /** out = x likewise, as far as the shorter of them goes. */
    void copy(double[] x, double[] out);

    /** out = x + alpha y. */
    void addScaled(double[] x, double alpha, double[] y, double[] out);

    /** out = alpha x y. */
    void multiply(double alpha, double[] x, double[] y, double[] out);

    /** out = base + alpha x y. */
    void addProduct(double[] base, double alpha, double[] x, double[] y, double[] out);

    /** out = y + sigma (v - bound). */
    void shift(double[] y, double[] sigma, double[] v, double[] bound, double[] out);

    /** The largest |x weight|, or NaN if an entry is not finite. */
    double norm(double[] x, double[] weight);

    /** The largest |(x - y) weight|, likewise. */
    double distance(double[] x, double[] y, double[] weight);

    /** As in {@link RowKernels#classify}. */
    void classify(
            double[] above,
            double[] below,
            double[] sigma,
            double[] floor,
            double[] piece,
            double[] multiplier,
            double[] weight);

    /** The number of entries in which x and y differ. */
    int countDifferences(double[] x, double[] y);

    /** As in {@link RowKernels#complementarity}. */
    void complementarity(double[] v, double[] y, double[] compliance, double[] lower, double[] upper, double[] out);
}
