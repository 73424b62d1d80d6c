package org.stagewise.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowKernelsTest {
    private static final List<RowKernels> BOTH = List.of(new ScalarRowKernels(), new SimdRowKernels());
    private static final int END = ORIGIN + 8;

    @ParameterizedTest
    @ValueSource(ints = {0, 8, 24, 136})
    void theVectorKernelsGiveTheBitsOfTheScalarOnes(int length) {
        int from = ORIGIN + length / 24 * 8;
        int to = ORIGIN + length;
        compare(length, (k, v) -> k.addScaled(v[0], 2, v[1], v[2], from, to));
        int[] half = {0, length / 16 * 8};
        int[] starts = {0, ORIGIN + half[1]};
        compare(length, (k, v) -> k.addBlocks(v[0], starts, v[1], new int[] {0, ORIGIN}, half, 1, 2));
        compare(length, (k, v) -> k.multiply(-2, v[0], v[1], v[2], from, to));
        compare(length, (k, v) -> k.addProduct(v[0], 2, v[1], v[2], v[0], from, to));
        compare(length, (k, v) -> k.shift(v[0], v[1], v[2], v[3], v[4], from, to));
        compare(length, (k, v) -> k.classify(v[0], v[1], v[2], v[3], v[4], v[5], v[6], from, to));
        compare(length, (k, v) -> k.complementarity(v[0], v[1], v[2], v[3], v[4], v[5], from, to));
        compare(length, (k, v) -> v[2][0] = k.norm(v[0], v[1], from, to));
        compare(length, (k, v) -> v[3][0] = k.distance(v[0], v[1], v[2], from, to));
        compare(length, (k, v) -> v[2][0] = k.countDifferences(v[0], v[1], from, to));
    }

    @Test
    void rowsArePlacedOnTheirPieces() {
        double none = Double.POSITIVE_INFINITY;
        for (RowKernels kernels : BOTH) {
            double[] piece = vector();
            double[] multiplier = vector();
            double[] weight = vector();
            kernels.classify(
                    vector(2, -5, -1, 0, -none, 0),
                    vector(4, -3, 1, 0, none, 1),
                    vector(9, 9, 9, 9, 9, 9),
                    vector(1, 1, 1),
                    piece,
                    multiplier,
                    weight,
                    ORIGIN,
                    END);
            assertThat(piece).startsWith(Arrays.copyOf(vector(1, -1, 0, 1, 0, 0), ORIGIN + 6));
            assertThat(multiplier).isEqualTo(vector(2, -3));
            assertThat(weight).isEqualTo(vector(10, 10, 1, 9));
        }
    }

    @Test
    void aNormNeverHidesAnEntryThatIsNotFinite() {
        for (RowKernels kernels : BOTH) {
            assertThat(kernels.norm(vector(1, -3, 2), vector(1, 1, 1), ORIGIN, END))
                    .isEqualTo(3);
            assertThat(kernels.norm(vector(1, Double.NaN, 2), vector(1, 1, 1), ORIGIN, END))
                    .isNaN();
            assertThat(kernels.norm(vector(1, Double.NEGATIVE_INFINITY), vector(1), ORIGIN, END))
                    .isNaN();
            assertThat(kernels.distance(vector(1, Double.NaN, 2), vector(), vector(1, 1, 1), ORIGIN, END))
                    .isNaN();
        }
    }

    private static double[] vector(double... entries) {
        double[] vector = Storage.allocate(8);
        System.arraycopy(entries, 0, vector, ORIGIN, entries.length);
        return vector;
    }

    /** Small whole numbers make ties frequent, and the others show any difference in rounding. */
    private static void compare(int length, BiConsumer<RowKernels, double[][]> routine) {
        double[][][] results = new double[2][7][];
        for (int side = 0; side < 2; side++) {
            Random random = new Random(3);
            Arrays.setAll(
                    results[side],
                    unused -> random.ints(ORIGIN + length, -3, 7)
                            .mapToDouble(whole -> whole < 4 ? whole : random.nextGaussian())
                            .toArray());
            routine.accept(BOTH.get(side), results[side]);
        }
        assertThat(results[1]).isDeepEqualTo(results[0]);
    }
}
