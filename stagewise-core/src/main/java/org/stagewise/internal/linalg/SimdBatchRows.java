package org.stagewise.internal.linalg;

import static jdk.incubator.vector.VectorOperators.MUL;
import static org.stagewise.internal.linalg.Simd.SPECIES;
import static org.stagewise.internal.linalg.Simd.WIDTH;

import jdk.incubator.vector.DoubleVector;

/** The rows of {@link CompactKernels} on vectors. Where fewer than four are left, the last is repeated. */
final class SimdBatchRows implements CompactKernels.Rows {
    @Override
    public void multiply(double alpha, Matrix a, int row, double[] x, int xFrom, double[] y, int yFrom) {
        if (a.columns == 0) {
            return;
        }
        int row1 = Math.min(1, a.rows - row - 1) * WIDTH;
        int row2 = Math.min(2, a.rows - row - 1) * WIDTH;
        int row3 = Math.min(3, a.rows - row - 1) * WIDTH;
        DoubleVector sum0 = DoubleVector.zero(SPECIES);
        DoubleVector sum1 = sum0;
        DoubleVector sum2 = sum0;
        DoubleVector sum3 = sum0;
        for (int k = 0, at = a.at(row, 0); k < a.columns; k++, at += a.stride) {
            DoubleVector entry = DoubleVector.fromArray(SPECIES, x, xFrom + k * WIDTH);
            sum0 = DoubleVector.fromArray(SPECIES, a.data, at).mul(entry).add(sum0);
            sum1 = DoubleVector.fromArray(SPECIES, a.data, at + row1).mul(entry).add(sum1);
            sum2 = DoubleVector.fromArray(SPECIES, a.data, at + row2).mul(entry).add(sum2);
            sum3 = DoubleVector.fromArray(SPECIES, a.data, at + row3).mul(entry).add(sum3);
        }
        DoubleVector scale = DoubleVector.broadcast(SPECIES, alpha);
        sum0 = sum0.lanewise(MUL, scale).add(DoubleVector.fromArray(SPECIES, y, yFrom));
        sum1 = sum1.lanewise(MUL, scale).add(DoubleVector.fromArray(SPECIES, y, yFrom + row1));
        sum2 = sum2.lanewise(MUL, scale).add(DoubleVector.fromArray(SPECIES, y, yFrom + row2));
        sum3 = sum3.lanewise(MUL, scale).add(DoubleVector.fromArray(SPECIES, y, yFrom + row3));
        sum0.intoArray(y, yFrom);
        sum1.intoArray(y, yFrom + row1);
        sum2.intoArray(y, yFrom + row2);
        sum3.intoArray(y, yFrom + row3);
    }
}
