package org.stagewise.internal.linalg;

/**
 * The passes of an interior method over its pairs (s, y) and their steps (ds, dy). Each runs from {@link
 * Storage#ORIGIN} to an end that lies a whole number of vectors on. Padding has s = y = 0.
 */
public interface PairKernels {
    /** No step is said to be longer than this. */
    double LONGEST = 1e3;

    /** target = mu - weight ds dy. */
    void aimAt(double mu, double weight, double[] ds, double[] dy, double[] target, int end);

    /** Adds to each target what brings the product after a step within these limits, but no less than -most. */
    void aimWithin(
            double least,
            double most,
            double length,
            double[] s,
            double[] y,
            double[] ds,
            double[] dy,
            double[] target,
            int end);

    /** d = 1 / (s / y + compliance), which is zero on the padding. */
    void weigh(double[] s, double[] y, double[] compliance, double[] d, int end);

    /** force = y + d (target / y + (1 - kept) excess - kept s), and zero on the padding. */
    void predictForces(
            double kept, double[] s, double[] y, double[] target, double[] excess, double[] d, double[] force, int end);

    /** ds = (target - s dy) / y - s, and zero on the padding. */
    void followDualSteps(double[] s, double[] y, double[] target, double[] dy, double[] ds, int end);

    /** The length of step at which the first number reaches zero, or {@link #LONGEST}. */
    double longestStep(double[] s, double[] y, double[] ds, double[] dy, int end);

    /** The sum of the products after a step. */
    double sumOfProducts(double length, double[] s, double[] y, double[] ds, double[] dy, int end);

    /**
     * Takes a step, sets each flag to 1 if ds / s &lt; dy / y before it and else to 0, and counts those that change.
     */
    int advance(double length, double[] s, double[] y, double[] ds, double[] dy, double[] flags, int end);
}
