package org.stagewise.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SimdBlockKernelsTest extends MatrixKernelsContract {
    @Override
    BlockKernels kernels() {
        return new SimdBlockKernels();
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void trtri(int n) {
        compare((k, m) -> ((BlockKernels) k).trtri(factor(k, m[1]), m[0]), false, any(n, n), definite(n));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void productsWithATriangleSkipOnlyZeros(int n) {
        BiConsumer<MatrixKernels, Matrix[]> routine = (k, m) -> {
            ((BlockKernels) k).trtri(factor(k, m[1]), m[2]);
            m[2].upperTriangular = k != REFERENCE;
            k.gemm(1, m[3], m[2], m[0]);
            k.syrk(1, m[2], m[2], m[0]);
        };
        compare(routine, true, any(n, n), definite(n), any(n, n), any(n, n));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void gemvTransposed(int n) {
        compare(
                (k, m) -> ((BlockKernels) k).gemvTransposed(2, m[1], m[2].data, ORIGIN, m[0].data, ORIGIN),
                false,
                any(n, 1),
                any(n + 2, n),
                any(n + 2, 1));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void scaleRows(int n) {
        compare(
                (k, m) -> ((BlockKernels) k).scaleRows(2, m[1], m[2].data, ORIGIN, m[0]),
                false,
                any(n, 5),
                any(n, 5),
                any(n, 1));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void anUpdateEqualsANewFactorization(int n) {
        double[] signs = {1, -1, 1};
        for (BlockKernels kernels : List.of(kernels(), REFERENCE)) {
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
        Matrix l = kernels().matrix(1, 1);
        Matrix u = kernels().matrix(1, 1);
        l.set(0, 0, 0, 1);
        u.set(0, 0, 0, 1 - 1e-12);
        Matrix none = kernels().matrix(0, 1);
        assertThat(kernels().update(factor(kernels(), l), none, u, none, new double[] {-1}, new Reflectors(1)))
                .isFalse();
    }
}
