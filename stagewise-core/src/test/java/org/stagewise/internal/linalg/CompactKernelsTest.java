package org.stagewise.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stagewise.internal.linalg.Storage.ORIGIN;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompactKernelsTest {
    private static final MatrixKernels SIMD = new CompactKernels(Simd.WIDTH, SimdBatchRows::new);
    private static final MatrixKernels STAND_IN =
            new CompactKernels(Simd.WIDTH, () -> CompactKernels::multiplyLaneByLane);
    private static final MatrixKernels REFERENCE = Kernels.scalar().block();

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 7, 8, 9, 33})
    void eachLaneHasItsOwnProductWithTheBitsOfTheStandIn(int n) {
        Random random = new Random(n);
        Matrix a = Dense.random(SIMD, n + 1, n, random);
        Matrix x = Dense.random(SIMD, n, 3, random);
        Matrix y = Dense.random(SIMD, n + 1, 3, random);
        Matrix product = multiply(SIMD, a, x, y);

        assertThat(Arrays.mismatch(multiply(STAND_IN, a, x, y).data, product.data))
                .isEqualTo(-1);
        for (int lane = 0; lane < Simd.WIDTH; lane++) {
            Matrix expected = multiply(
                    REFERENCE,
                    Dense.lane(a, lane, REFERENCE),
                    Dense.lane(x, lane, REFERENCE),
                    Dense.lane(y, lane, REFERENCE));
            Dense.assertEqual(product, lane, expected, false);
        }
    }

    private static Matrix multiply(MatrixKernels kernels, Matrix a, Matrix x, Matrix y) {
        Matrix sum = kernels.matrix(y.rows(), y.columns()).copyFrom(y);
        kernels.gemvMany(-2, a, x.columns(), x.data, ORIGIN, x.stride, sum.data, ORIGIN, sum.stride);
        return sum;
    }
}
