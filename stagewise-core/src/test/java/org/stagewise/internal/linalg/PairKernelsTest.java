package org.stagewise.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairKernelsTest {
    private static final List<PairKernels> BOTH = List.of(new ScalarPairKernels(), new SimdPairKernels());
    private static final int PLACES = 64;

    @ParameterizedTest
    @CsvSource({"0, 1", "0.05, -1", "0.5, 1", "1, -1"})
    void vectorsGiveTheBitsOfScalars(double share, double sign) {
        double[][] scalar = randomStep(BOTH.get(0), share, sign);
        assertThat(randomStep(BOTH.get(1), share, sign)).isDeepEqualTo(scalar);
        assertThat(Arrays.stream(scalar).flatMapToDouble(Arrays::stream)).doesNotContain(Double.NaN);
    }

    @Test
    void aStepSolvesNewtonsEquationsForItsPair() {
        for (PairKernels kernels : BOTH) {
            // A lower bound of 1 at the value 3, with s = 1.5 and y = 4; the value then moves by -1.
            Pairs pairs = pairs(-1, vector(1.5), vector(4));
            double[] weights = vector();
            double[] forces = vector();
            var bounds =
                    new PairKernels.Bounds(vector(1), vector(Double.POSITIVE_INFINITY), vector(), vector(), vector());
            kernels.predict(pairs, bounds, 1, vector(3), weights, forces);
            assertThat(kernels.follow(pairs, vector(-1))).isCloseTo(1, within(1e-15));
            double ds = -0.5;
            double dy = 4 * pairs.rate[ORIGIN];
            assertThat(4 * ds + 1.5 * dy).isCloseTo(-1.5 * 4, within(1e-14));
            assertThat(forces[ORIGIN] - weights[ORIGIN]).isCloseTo(-(4 + dy), within(1e-14));
            assertThat(pairs.sumOfProducts(0.5)).isCloseTo((1.5 + ds / 2) * (4 + dy / 2), within(1e-14));

            kernels.correct(pairs, 0.25, 1, vector());
            kernels.follow(pairs, vector(-1));
            assertThat(4 * ds + 1.5 * 4 * pairs.rate[ORIGIN]).isCloseTo(0.25 - 1.5 * 4 - ds * dy, within(1e-14));
        }
    }

    /** The cost is (v - pull)^2 / 2 with an upper bound of 0, and the weight is that of v = -1, s = 1 and y = 2. */
    @ParameterizedTest
    @CsvSource({"-30", "0", "2", "30"})
    void furtherCorrectorsReachTheCentralPathOnOneFactorization(double pull) {
        for (PairKernels kernels : BOTH) {
            Pairs pairs = pairs(1, vector(1), vector(2));
            double[] weights = vector();
            double[] forces = vector();
            var bounds =
                    new PairKernels.Bounds(vector(0), vector(Double.NEGATIVE_INFINITY), vector(), vector(), vector());
            kernels.predict(pairs, bounds, 1, vector(-1), weights, forces);
            double move = 0;
            for (int k = 0; k < 60; k++) {
                move = (pull + 1 - forces[ORIGIN]) / (1 + weights[ORIGIN]);
                kernels.follow(pairs, vector(move));
                forces = vector();
                kernels.correctAgain(pairs, 0.25, forces);
            }
            assertThat(move - 1).isCloseTo((pull - Math.sqrt(pull * pull + 1)) / 2, within(1e-10));
            assertThat(pairs.sumOfProducts(1)).isCloseTo(0.25, within(1e-10));
        }
    }

    @Test
    void theLongestStepEndsWhereANumberReachesZero() {
        for (PairKernels kernels : BOTH) {
            Pairs pairs = pairs(1, vector(1, 2), vector(4, 3));
            Arrays.fill(pairs.target, 1);
            Arrays.fill(pairs.response, ORIGIN, ORIGIN + 2, 1);
            assertThat(kernels.follow(pairs, vector(-3, -1))).isEqualTo(0.5);
            assertThat(kernels.follow(pairs, vector(-1, 2))).isEqualTo(0.25);
            assertThat(kernels.follow(pairs, vector(-1, -2))).isEqualTo(PairKernels.LONGEST);
        }
    }

    @Test
    void aStepPutsBackThePairsThatItDrivesOut() {
        for (PairKernels kernels : BOTH) {
            // In turn: well inside, too small a product, a slack below zero, and both numbers below zero.
            Pairs pairs = pairs(1, vector(1, 1, 1, 10), vector(1, 1, 1, 1));
            System.arraycopy(vector(-0.5, -1, 1, -2), 0, pairs.rate, 0, ORIGIN + PLACES);
            System.arraycopy(vector(1.5, 3, -9, -2.5, 1, 1, 1, 1), 0, pairs.target, 0, ORIGIN + PLACES);
            assertThat(kernels.advance(pairs, 1, 0.5, 0.25)).isEqualTo(1);
            assertThat(pairs.slack).isEqualTo(vector(2, 4, 2.5, 10 * PairKernels.KEPT));
            assertThat(pairs.multiplier).isEqualTo(vector(0.5, 0.125, 2, 0.5));
            assertThat(pairs.vanishing).isEqualTo(vector(0, 0, 1, 0));
            assertThat(pairs.sumOfProducts()).isEqualTo(7);
        }
    }

    /** All that a step writes, with pairs in this share of the places and no bound in the others. */
    private static double[][] randomStep(PairKernels kernels, double share, double sign) {
        Random random = new Random(1);
        double[] y = vector(random.doubles(PLACES)
                .map(draw -> draw < share ? draw / share : 0)
                .toArray());
        Pairs pairs = pairs(sign, draw(random), y);
        double[] own = Arrays.stream(y)
                .map(entry -> entry > 0 ? sign * entry : sign / 0)
                .toArray();
        var bounds = new PairKernels.Bounds(own, draw(random), draw(random), draw(random), draw(random));
        double[] weights = draw(random);
        double[] forces = draw(random);
        kernels.predict(pairs, bounds, 1e-3, draw(random), weights, forces);
        double predicted = kernels.follow(pairs, draw(random));
        kernels.correct(pairs, 0.3, 0.5, forces);
        kernels.follow(pairs, draw(random));
        kernels.correctAgain(pairs, 0.2, forces);
        double[] figures = {
            predicted,
            kernels.follow(pairs, draw(random)),
            pairs.sumOfProducts(0.4),
            kernels.advance(pairs, 0.9, 0.05, 0.3),
            pairs.sumOfProducts()
        };
        return new double[][] {figures, weights, forces, pairs.slack, pairs.multiplier, pairs.vanishing};
    }

    private static Pairs pairs(double sign, double[] s, double[] y) {
        Pairs pairs = new Pairs(sign, Simd.WIDTH, unused -> vector());
        for (int i = ORIGIN; i < y.length; i++) {
            if (y[i] > 0) {
                pairs.add(i, s[i], y[i]);
            }
        }
        return pairs;
    }

    private static double[] draw(Random random) {
        return vector(random.doubles(PLACES, 0.1, 1).toArray());
    }

    private static double[] vector(double... entries) {
        double[] vector = Storage.allocate(PLACES);
        System.arraycopy(entries, 0, vector, ORIGIN, entries.length);
        return vector;
    }
}
