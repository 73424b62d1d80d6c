package org.stagewise.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every set of matrix kernels must do: in each lane, the same as the scalar ones. */
abstract class MatrixKernelsContract {
    static final BlockKernels REFERENCE = Kernels.scalar().block();

    final Random random = new Random(2);

    abstract MatrixKernels kernels();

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
    void potrfReportsABadPivotInAnyLane(int n) {
        for (double bad : new double[] {-1, 0, Double.NaN, Double.POSITIVE_INFINITY}) {
            Matrix a = definite(n + 1);
            a.set(n, n, random.nextInt(kernels().lanes()), bad);
            assertThat(kernels().potrf(a)).isFalse();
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
                (k, m) -> k.trsv(factor(k, m[1]).leftColumns(8), m[0].data, ORIGIN),
                false,
                any(8 + n, 1),
                definite(8 + n));
        compare(
                (k, m) -> k.trsvTransposed(factor(k, m[1]).leftColumns(8), m[0].data, ORIGIN),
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

    Matrix any(int rows, int columns) {
        return Dense.random(kernels(), rows, columns, random);
    }

    Matrix definite(int size) {
        return Dense.definite(kernels(), size, random);
    }

    static Matrix factor(MatrixKernels kernels, Matrix a) {
        assertThat(kernels.potrf(a)).isTrue();
        return a;
    }

    private static Matrix corner(MatrixKernels kernels, Matrix a) {
        return factor(kernels, a).lowerTriangle(8);
    }

    /** Runs a routine, whose result is its first operand, on the batch and on each of its lanes. */
    void compare(BiConsumer<MatrixKernels, Matrix[]> routine, boolean lowerOnly, Matrix... operands) {
        Matrix[][] singles = new Matrix[kernels().lanes()][operands.length];
        for (int lane = 0; lane < singles.length; lane++) {
            for (int i = 0; i < operands.length; i++) {
                singles[lane][i] = Dense.lane(operands[i], lane, REFERENCE);
            }
            routine.accept(REFERENCE, singles[lane]);
        }
        routine.accept(kernels(), operands);
        for (int lane = 0; lane < singles.length; lane++) {
            Dense.assertEqual(operands[0], lane, singles[lane][0], lowerOnly);
        }
    }
}
