package org.stagewise.internal.linalg;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Slacks s and multipliers y of bounds, in pairs whose products an interior method drives to zero. A place without a
 * pair holds zeros, and the {@link PairKernels} visit only the SIMD vectors that have a pair in some lane.
 *
 * <p>A step is kept relative to the numbers, which spares most divisions. If it moves the bounded value by dv,
 *
 * <pre>dy / y = response (target s + excess + sign dv),   ds / s = target - 1 - dy / y.</pre>
 */
public final class Pairs {
    /** The vectors that last only from the beginning of a step to its end. */
    public static final int VECTORS_OF_A_STEP = 4;

    /** s. */
    public final double[] slack;

    /** y. */
    public final double[] multiplier;

    /** How far the value lies beyond its bound. */
    public final double[] excess;

    /** 1 / (s + the distance by which y makes the bound give way). */
    public final double[] response;

    /** What the product should be after the step, less the step's own second-order term, over what it is now. */
    public final double[] target;

    /** dy / y. */
    public final double[] rate;

    /** 1 for upper bounds, and -1 for lower ones. */
    final double sign;

    /** 1 where s is predicted to vanish, and 0 where y is. */
    final double[] vanishing;

    /** Where each vector with a pair starts. */
    final int[] starts;

    /** By lane, the sums of {@code s y}, of {@code s y target} and of {@code ds dy}. */
    final double[] products;

    final double[] aimedProducts;
    final double[] productsOfSteps;
    int vectorCount;
    private int count;

    /** Has as many places as the {@link #VECTORS_OF_A_STEP} that it is given. */
    public Pairs(double sign, int width, IntFunction<double[]> vectorsOfAStep) {
        this.sign = sign;
        excess = vectorsOfAStep.apply(0);
        response = vectorsOfAStep.apply(1);
        target = vectorsOfAStep.apply(2);
        rate = vectorsOfAStep.apply(3);
        slack = new double[rate.length];
        multiplier = slack.clone();
        vanishing = slack.clone();
        starts = new int[(rate.length - Storage.ORIGIN) / width];
        products = new double[width];
        aimedProducts = products.clone();
        productsOfSteps = products.clone();
    }

    /** No pairs yet, in the vectors of these. Two such sets can be worked on at once, if they share no SIMD vector. */
    public Pairs(Pairs other) {
        sign = other.sign;
        excess = other.excess;
        response = other.response;
        target = other.target;
        rate = other.rate;
        slack = other.slack;
        multiplier = other.multiplier;
        vanishing = other.vanishing;
        starts = other.starts.clone();
        products = new double[other.products.length];
        aimedProducts = products.clone();
        productsOfSteps = products.clone();
    }

    /** Removes all pairs. */
    public void clear() {
        for (int k = 0; k < vectorCount; k++) {
            for (int i = starts[k]; i < starts[k] + products.length; i++) {
                slack[i] = 0;
                multiplier[i] = 0;
                vanishing[i] = 0;
            }
        }
        Arrays.fill(products, 0);
        vectorCount = 0;
        count = 0;
    }

    /** Adds a pair of positive numbers, at a later place than all others. */
    public void add(int place, double s, double y) {
        slack[place] = s;
        multiplier[place] = y;
        products[0] += s * y;
        count++;
        int start = Storage.ORIGIN + ((place - Storage.ORIGIN) & -products.length);
        if (vectorCount == 0 || start > starts[vectorCount - 1]) {
            starts[vectorCount++] = start;
        }
    }

    /** The number of pairs. */
    public int count() {
        return count;
    }

    /** Whether a place has a pair. */
    public boolean has(int place) {
        return multiplier[place] > 0;
    }

    /** Whether the last step shrank s faster than y, which is Tapia's indicator that s will vanish. */
    public boolean slackVanishes(int place) {
        return vanishing[place] > 0;
    }

    /** The sum of the products. */
    public double sumOfProducts() {
        return sum(products);
    }

    /** The same after a step of this length. */
    public double sumOfProducts(double length) {
        return count == 0
                ? 0
                : (1 - length) * sum(products) + length * (sum(aimedProducts) + length * sum(productsOfSteps));
    }

    /** In a fixed order: that of {@code reduceLanes} changes when a kernel is compiled. */
    private static double sum(double[] lanes) {
        double sum = 0;
        for (double lane : lanes) {
            sum += lane;
        }
        return sum;
    }
}
