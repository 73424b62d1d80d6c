package org.stagewise.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The vectors are, in this order: s, y, ds, dy, and three more of positive numbers. */
class PairKernelsTest {
    private static final PairKernels SCALAR = new ScalarPairKernels(Simd.WIDTH);
    private static final PairKernels SIMD = new SimdPairKernels();

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 7, 8, 29})
    void vectorsGiveTheBitsOfScalars(int count) {
        int end = ORIGIN + Storage.roundUp(count, 8);
        compare(count, (k, v) -> k.aimAt(0.3, 0.5, v[2], v[3], v[4], end));
        compare(count, (k, v) -> k.weigh(v[0], v[1], v[4], v[5], end));
        compare(count, (k, v) -> k.predictForces(v[1], v[4], v[2], v[5], v[6], end));
        compare(count, (k, v) -> k.followDualSteps(v[0], v[1], v[4], v[3], v[2], end));
        compare(count, (k, v) -> v[4][0] = k.longestStep(v[0], v[1], v[2], v[3], end));
        compare(count, (k, v) -> v[4][0] = k.sumOfProducts(0.4, v[0], v[1], v[2], v[3], end));
        compare(
                count,
                (k, v) -> v[4][0] = k.advance(0.9, 0.05, 0.3, v[0], v[1], v[2], v[3], Storage.allocate(32), end));
    }

    @Test
    void theLongestStepEndsWhereANumberReachesZero() {
        for (PairKernels kernels : new PairKernels[] {SCALAR, SIMD}) {
            assertThat(kernels.longestStep(vector(1, 2), vector(4, 3), vector(5, -1), vector(-8, 0), ORIGIN + 8))
                    .isEqualTo(0.5);
            assertThat(kernels.longestStep(vector(1), vector(4), vector(5), vector(0), ORIGIN + 8))
                    .isEqualTo(PairKernels.LONGEST);
        }
    }

    @Test
    void aStepPutsBackThePairsThatItDrivesOut() {
        for (PairKernels kernels : new PairKernels[] {SCALAR, SIMD}) {
            // In turn: well inside, too small a product, a slack below zero, and both numbers below zero.
            double[] s = vector(1, 1, 1, 10);
            double[] y = vector(1, 1, 1, 1);
            double[] flags = vector();
            int changes = kernels.advance(
                    1, 0.5, 0.25, s, y, vector(1, 3, -11, -15), vector(-0.5, -1, 1, -2), flags, ORIGIN + 8);
            assertThat(s).isEqualTo(vector(2, 4, 2.5, 10 * PairKernels.KEPT));
            assertThat(y).isEqualTo(vector(0.5, 0.125, 2, 0.5));
            assertThat(flags).isEqualTo(vector(0, 0, 1, 0));
            assertThat(changes).isEqualTo(1);
        }
    }

    private static double[] vector(double... entries) {
        double[] vector = Storage.allocate(8);
        System.arraycopy(entries, 0, vector, ORIGIN, entries.length);
        return vector;
    }

    private static void compare(int count, BiConsumer<PairKernels, double[][]> routine) {
        Random random = new Random(count);
        double[][] expected = new double[7][ORIGIN + Storage.roundUp(count, 8)];
        for (int k = 0; k < expected.length; k++) {
            for (int i = ORIGIN; i < ORIGIN + count; i++) {
                expected[k][i] = random.nextDouble(k == 2 || k == 3 ? -1 : 0.1, 1);
            }
        }
        double[][] actual = Arrays.stream(expected).map(double[]::clone).toArray(double[][]::new);
        routine.accept(SCALAR, expected);
        routine.accept(SIMD, actual);
        for (int k = 0; k < expected.length; k++) {
            assertThat(actual[k]).doesNotContain(Double.NaN).isEqualTo(expected[k]);
        }
    }
}
