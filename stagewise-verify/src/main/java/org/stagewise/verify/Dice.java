package org.stagewise.verify;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/**
 * Seeded draws that are the same on every JDK. Most lie on a binary grid, so coarse that the few sums and products that
 * build a problem are exact: what is planted in the data is then true of the doubles, and not just nearly so.
 */
final class Dice {
    private static final double GRID = 0x1p-10;

    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    static double onGrid(double value) {
        return Math.rint(value / GRID) * GRID;
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** From low to high, both included. */
    int integer(int low, int high) {
        return low + (int) (random.nextDouble() * (high - low + 1));
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(integer(0, choices.size() - 1));
    }

    int[] permutation(int size) {
        int[] order = new int[size];
        for (int i = 0; i < size; i++) {
            int other = integer(0, i);
            order[i] = order[other];
            order[other] = i;
        }
        return order;
    }

    double sign() {
        return chance(0.5) ? 1 : -1;
    }

    /** Uniform, and not on the grid. */
    double real(double low, double high) {
        return low + random.nextDouble() * (high - low);
    }

    /** Uniform in the exponent, and not on the grid. */
    double powerOfTen(double lowExponent, double highExponent) {
        return StrictMath.pow(10, real(lowExponent, highExponent));
    }

    double powerOfTwo(int lowExponent, int highExponent) {
        return Math.scalb(1.0, integer(lowExponent, highExponent));
    }

    double uniform(double low, double high) {
        return onGrid(real(low, high));
    }

    /** From 1/64 to 4, small values being as likely as large ones. */
    double magnitude() {
        return onGrid(powerOfTwo(-6, 1) * real(1, 2));
    }

    double[] vector(int size, double reach) {
        return vector(size, () -> uniform(-reach, reach));
    }

    static double[] vector(int size, DoubleSupplier entry) {
        return DoubleStream.generate(entry).limit(size).toArray();
    }
}
