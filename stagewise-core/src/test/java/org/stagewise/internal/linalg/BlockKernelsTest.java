package org.stagewise.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The vector kernels must agree with the scalar ones, and give the very bits of those that stand in for them. */
class BlockKernelsTest {
    private static final BlockKernels REFERENCE = Kernels.scalar().block();
    private static final BlockKernels SIMD = new BlockKernels(Simd.WIDTH, SimdPanels::new);
    private static final BlockKernels STAND_IN = new BlockKernels(Simd.WIDTH, () -> new ScalarPanels(Simd.WIDTH));

    private final Random random = new Random(2);

    static IntStream sizes() {
        return IntStream.of(0, 1, 2, 3, 4, 5, 7, 8, 9, 12, 13, 17, 25, 33, 50);
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void gemm(int n) {
        compare((k, m) -> k.gemm(-0.5, m[1], m[2], m[0]), false, any(n, n + 2), any(n, 7), any(n + 2, 5));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void syrk(int n) {
        compare((k, m) -> k.syrk(2, m[1], m[1], m[0]), true, any(n, n), any(n, n / 2));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void potrf(int n) {
        compare((k, m) -> assertThat(k.potrf(m[0])).isTrue(), true, definite(n));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void potrfOfTheFirstColumnsGivesThoseOfTheFactor(int n) {
        Matrix whole = definite(n + 7);
        Matrix first = SIMD.matrix(n + 7, n);
        System.arraycopy(whole.data, ORIGIN, first.data, ORIGIN, n * whole.stride);
        Dense.assertEqual(factor(SIMD, whole), 0, factor(SIMD, first), true);
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void potrfReportsABadPivot(int n) {
        for (double bad : new double[] {-1, 0, Double.NaN, Double.POSITIVE_INFINITY}) {
            Matrix a = definite(n + 1);
            a.set(n, n, 0, bad);
            assertThat(SIMD.potrf(a)).isFalse();
        }
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void trsm(int n) {
        compare((k, m) -> k.trsm(factor(k, m[1]), m[0]), false, any(n + 3, n), definite(n));
    }

    /** The corner starts at 8, a multiple of every padding. What lies above its diagonal must not count. */
    @ParameterizedTest
    @MethodSource("sizes")
    void productsWithAFactorsCornerUseOnlyItsTriangle(int n) {
        compare((k, m) -> k.trmm(m[1], corner(k, m[2]), m[0]), false, any(5, n), any(5, n), definite(8 + n));
        compare(
                (k, m) -> k.gemv(2, corner(k, m[2]), m[1].data, ORIGIN, m[0].data, ORIGIN),
                false,
                any(n, 1),
                any(n, 1),
                definite(8 + n));
        compare(
                (k, m) -> k.gemvTransposed(2, corner(k, m[2]), m[1].data, ORIGIN, m[0].data, ORIGIN),
                false,
                any(n, 1),
                any(n, 1),
                definite(8 + n));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void aNarrowMatrixMultipliesAndIsCopiedLikeAPaddedOne(int n) {
        Matrix padded = any(5, n);
        Matrix narrow = SIMD.narrowMatrix(5, n);
        for (int at = 0; at < 5 * n; at++) {
            narrow.set(at % 5, at / 5, 0, padded.get(at % 5, at / 5, 0));
        }
        Matrix x = any(n, 1);
        Matrix expected = SIMD.matrix(5, 1);
        Matrix actual = SIMD.matrix(5, 1);
        SIMD.gemv(2, padded, x.data, ORIGIN, expected.data, ORIGIN);
        SIMD.gemv(2, narrow, x.data, ORIGIN, actual.data, ORIGIN);
        Dense.assertEqual(actual, 0, expected, false);

        Matrix copy = SIMD.matrix(5, n);
        Arrays.fill(copy.data, ORIGIN, copy.data.length, 1);
        assertThat(copy.copyFrom(narrow).data).isEqualTo(padded.data);
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void gemvTransposed(int n) {
        compare(
                (k, m) -> k.gemvTransposed(-2, m[1], m[2].data, ORIGIN, m[0].data, ORIGIN),
                false,
                any(n + 1, 1),
                any(n, n + 1),
                any(n, 1));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void trsvWithTheLeftColumnsOfAFactor(int n) {
        compare(
                (k, m) -> k.trsv(factor(k, m[1]).leftPanels(8), m[0].data, ORIGIN),
                false,
                any(8 + n, 1),
                definite(8 + n));
        compare(
                (k, m) -> k.trsvTransposed(factor(k, m[1]).leftPanels(8), m[0].data, ORIGIN),
                false,
                any(8 + n, 1),
                definite(8 + n));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void scaleColumns(int n) {
        compare((k, m) -> k.scaleColumns(2, m[1], m[2].data, ORIGIN, m[0]), false, any(n, 5), any(n, 6), any(6, 1));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void gemvMany(int n) {
        compare(
                (k, m) -> k.gemvMany(-2, m[1], 6, m[2].data, ORIGIN, m[2].stride, m[0].data, ORIGIN, m[0].stride),
                false,
                any(n + 1, 6),
                any(n + 1, n),
                any(n, 6));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void trsv(int n) {
        compare((k, m) -> k.trsv(factor(k, m[1]), m[0].data, ORIGIN), false, any(n, 1), definite(n));
        compare((k, m) -> k.trsvTransposed(factor(k, m[1]), m[0].data, ORIGIN), false, any(n, 1), definite(n));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void trtri(int n) {
        compare((k, m) -> k.trtri(factor(k, m[1]), m[0]), false, any(n, n), definite(n));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void productsWithATriangleSkipOnlyZeros(int n) {
        BiConsumer<BlockKernels, Matrix[]> routine = (k, m) -> {
            k.trtri(factor(k, m[1]), m[2]);
            m[2].upperTriangular = k != REFERENCE;
            k.gemm(1, m[3], m[2], m[0]);
            k.syrk(1, m[2], m[2], m[0]);
        };
        compare(routine, true, any(n, n), definite(n), any(n, n), any(n, n));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void scaleRows(int n) {
        compare((k, m) -> k.scaleRows(2, m[1], m[2].data, ORIGIN, m[0]), false, any(n, 5), any(n, 5), any(n, 1));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void anUpdateEqualsANewFactorization(int n) {
        double[] signs = {1, -1, 1};
        for (BlockKernels kernels : List.of(SIMD, REFERENCE)) {
            Matrix a = Dense.definite(kernels, n, random);
            a.scaleDiagonal(3);
            Matrix below = Dense.random(kernels, n + 1, n, random);
            Matrix u = Dense.random(kernels, n, 3, random);
            Matrix v = Dense.random(kernels, n + 1, 3, random);
            Matrix signed = kernels.matrix(n, 3);
            kernels.scaleColumns(1, u, signs, 0, signed);
            Matrix expectedL = Dense.lane(a, 0, kernels);
            Matrix expectedK = Dense.lane(below, 0, kernels);
            kernels.syrk(1, u, signed, expectedL);
            kernels.gemm(1, v, signed, expectedK);
            kernels.trsm(factor(kernels, expectedL), expectedK);

            kernels.trsm(factor(kernels, a), below);
            assertThat(kernels.update(a, below, u, v, signs, new Reflectors(3))).isTrue();

            Dense.assertEqual(a, 0, expectedL, true);
            Dense.assertEqual(below, 0, expectedK, false);
        }
    }

    @Test
    void aDowndateThatCancelsAPivotIsRefused() {
        Matrix l = SIMD.matrix(1, 1);
        Matrix u = SIMD.matrix(1, 1);
        l.set(0, 0, 0, 1);
        u.set(0, 0, 0, 1 - 1e-12);
        Matrix none = SIMD.matrix(0, 1);
        assertThat(SIMD.update(factor(SIMD, l), none, u, none, new double[] {-1}, new Reflectors(1)))
                .isFalse();
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void update(int n) {
        double[] signs = {1, 1, -1};
        Matrix a = definite(n);
        a.scaleDiagonal(3);
        compare(
                (k, m) -> assertThat(k.update(factor(k, m[1]), m[0], m[2], m[3], signs, new Reflectors(3)))
                        .isTrue(),
                false,
                any(n + 1, n),
                a,
                any(n, 3),
                any(n + 1, 3));
    }

    private Matrix any(int rows, int columns) {
        return Dense.random(SIMD, rows, columns, random);
    }

    private Matrix definite(int size) {
        return Dense.definite(SIMD, size, random);
    }

    private static Matrix factor(BlockKernels kernels, Matrix a) {
        assertThat(kernels.potrf(a)).isTrue();
        return a;
    }

    private static Matrix corner(BlockKernels kernels, Matrix a) {
        return factor(kernels, a).lowerTriangle(8);
    }

    /** Runs a routine, whose result is its first operand, on each set of kernels. */
    private static void compare(BiConsumer<BlockKernels, Matrix[]> routine, boolean lowerOnly, Matrix... operands) {
        Matrix[] expected = copies(operands, REFERENCE);
        Matrix[] twins = copies(operands, STAND_IN);
        routine.accept(REFERENCE, expected);
        routine.accept(STAND_IN, twins);
        routine.accept(SIMD, operands);
        Dense.assertEqual(operands[0], 0, expected[0], lowerOnly);
        for (int i = 0; i < operands.length; i++) {
            assertThat(Arrays.mismatch(twins[i].data, operands[i].data))
                    .as("operand %d", i)
                    .isEqualTo(-1);
        }
    }

    private static Matrix[] copies(Matrix[] operands, BlockKernels kernels) {
        return Arrays.stream(operands)
                .map(operand -> Dense.lane(operand, 0, kernels))
                .toArray(Matrix[]::new);
    }
}
