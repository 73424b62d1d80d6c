package org.stagewise.internal.linalg;

/**
 * The passes of an interior step over its {@link Pairs}. A pair's <i>weight</i> is {@code y response}, and its
 * <i>force</i> is the signed multiplier that the step would give if the value did not move.
 */
public interface PairKernels {
    /** No step is said to be longer than this. */
    double LONGEST = 1e3;

    /** A step leaves at least this part of a pair's lasting number. */
    double KEPT = 0.1;

    /** A multiplier alone may move its bound by at most this part of the width, or a large one could never fall. */
    double SAG = 1e-3;

    /** A further corrector goes this part of the way. Any part below 1 converges, and 0.8 to 0.9 do so fastest. */
    double RELAXATION = 0.85;

    /**
     * Where the bounds stand, and how they give way. Each of the last two may be the pairs' own excess or response.
     *
     * @param own the bounds of the pairs
     * @param opposite those on the other side of the same values
     * @param compliance how far a bound gives way to a unit of y, but for a factor that they all share
     * @param shift how far outwards a bound has moved
     * @param give how much further it gives way to all of y
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and changed in place.
    record Bounds(double[] own, double[] opposite, double[] compliance, double[] shift, double[] give) {}

    /** Begins a step from these values towards products of zero, and adds its weights and forces. */
    void predict(Pairs pairs, Bounds bounds, double factor, double[] values, double[] weights, double[] forces);

    /** Finds the step that goes with these moves, and the length at which its first number reaches zero. */
    double follow(Pairs pairs, double[] moves);

    /** Aims anew, at the products {@code mu - weight ds dy} for the predicted step, and adds the forces. */
    void correct(Pairs pairs, double mu, double weight, double[] forces);

    /**
     * Aims again after a corrected step, and adds the forces. Let that step multiply s by a and y by b. The next keeps
     * {@code a + b = 1 + target}, and this moves that sum towards the one at which the product would be mu for the same
     * {@code b - a}. It is a Douglas-Rachford iteration, which converges on the old weights, wherever a and b are.
     */
    void correctAgain(Pairs pairs, double mu, double[] forces);

    /**
     * Takes a step, notes which number of each pair it shrinks faster, and counts the pairs for which that has changed.
     * With v that number and w the other, it then puts each pair back inside:
     *
     * <pre>w = max(w, KEPT w_before),   v = max(v, least / w, -rebound v).</pre>
     */
    int advance(Pairs pairs, double length, double least, double rebound);
}
