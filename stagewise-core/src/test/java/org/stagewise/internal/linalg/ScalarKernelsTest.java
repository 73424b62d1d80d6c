package org.stagewise.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference kernels, against the equations that define them. */
class ScalarKernelsTest {
    private final BlockKernels kernels = Kernels.scalar().block();
    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 9, 14})
    void productsFollowTheirDefinition(int n) {
        Matrix a = Dense.random(kernels, n + 2, n, random);
        Matrix b = Dense.random(kernels, n + 1, n, random);
        Matrix c = kernels.matrix(n + 2, n + 1);
        Matrix square = kernels.matrix(n + 2, n + 2);
        Matrix scaled = kernels.matrix(n + 2, n);
        Matrix x = Dense.random(kernels, n, 1, random);
        Matrix y = kernels.matrix(n + 2, 1);
        kernels.gemm(2, a, b, c);
        kernels.syrk(-1, a, a, square);
        kernels.scaleColumns(3, a, x.data, ORIGIN, scaled);
        kernels.gemv(3, a, x.data, ORIGIN, y.data, ORIGIN);
        for (int i = 0; i < n + 2; i++) {
            double rowSum = 0;
            for (int k = 0; k < n; k++) {
                assertThat(c.get(i, k, 0)).isCloseTo(2 * Dense.product(a, b, i, k), within(1e-13));
                assertThat(square.get(Math.max(i, k), Math.min(i, k), 0))
                        .isCloseTo(-Dense.product(a, a, i, k), within(1e-13));
                assertThat(scaled.get(i, k, 0)).isCloseTo(3 * a.get(i, k, 0) * x.get(k, 0, 0), within(1e-13));
                rowSum += scaled.get(i, k, 0);
            }
            assertThat(y.get(i, 0, 0)).isCloseTo(rowSum, within(1e-13));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 9, 14})
    void factorsAndSolvesUndoTheirProducts(int n) {
        Matrix a = Dense.definite(kernels, n, random);
        Matrix factor = kernels.matrix(n, n).copyFrom(a);
        assertThat(kernels.potrf(factor)).isTrue();
        Matrix l = Dense.lower(factor, kernels);
        Matrix b = Dense.random(kernels, n, n, random);
        Matrix x = kernels.matrix(n, n).copyFrom(b);
        Matrix w = kernels.matrix(n, n);
        Matrix solved = kernels.matrix(n, n).copyFrom(b);
        kernels.trsm(factor, x);
        kernels.trtri(factor, w);
        kernels.trsv(factor, solved.data, ORIGIN);
        kernels.trsvTransposed(factor, solved.data, ORIGIN);
        for (int i = 0; i < n; i++) {
            double image = 0;
            for (int k = 0; k < n; k++) {
                double entry = a.get(Math.max(i, k), Math.min(i, k), 0);
                assertThat(Dense.product(l, l, i, k)).isCloseTo(entry, within(1e-13));
                assertThat(Dense.product(x, l, i, k)).isCloseTo(b.get(i, k, 0), within(1e-13));
                assertThat(Dense.product(w, l, i, k)).isCloseTo(i == k ? 1 : 0, within(1e-13));
                image += entry * solved.get(k, 0, 0);
            }
            assertThat(image).isCloseTo(b.get(i, 0, 0), within(1e-13));
        }
    }
}
