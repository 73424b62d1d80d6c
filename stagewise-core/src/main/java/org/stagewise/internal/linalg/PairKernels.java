package org.stagewise.internal.linalg;

/**
 * The passes of an interior method over its pairs (s, y) and their steps (ds, dy). Each runs from {@link
 * Storage#ORIGIN} to an end that lies a whole number of vectors on. Padding has s = y = 0.
 */
public interface PairKernels {
    /** No step is said to be longer than this. */
    double LONGEST = 1e3;

    /** A step leaves at least this part of a pair's lasting number. */
    double KEPT = 0.1;

    /** target = mu - weight ds dy. */
    void aimAt(double mu, double weight, double[] ds, double[] dy, double[] target, int end);

    /** d = 1 / (s / y + compliance), which is zero on the padding. */
    void weigh(double[] s, double[] y, double[] compliance, double[] d, int end);

    /** force = y + d (target / y + excess), and zero on the padding. */
    void predictForces(double[] y, double[] target, double[] excess, double[] d, double[] force, int end);

    /** ds = (target - s dy) / y - s, and zero on the padding. */
    void followDualSteps(double[] s, double[] y, double[] target, double[] dy, double[] ds, int end);

    /** The length of step at which the first number reaches zero, or {@link #LONGEST}. */
    double longestStep(double[] s, double[] y, double[] ds, double[] dy, int end);

    /** The sum of the products after a step. */
    double sumOfProducts(double length, double[] s, double[] y, double[] ds, double[] dy, int end);

    /**
     * Takes a step, sets each flag to 1 if ds / s &lt; dy / y before it and else to 0, and counts those that change.
     * With v the number that shrinks faster and w the other, it then puts each pair back inside:
     *
     * <pre>w = max(w, KEPT w_before),   v = max(v, least / w, -rebound v).</pre>
     */
    int advance(
            double length,
            double least,
            double rebound,
            double[] s,
            double[] y,
            double[] ds,
            double[] dy,
            double[] flags,
            int end);
}
