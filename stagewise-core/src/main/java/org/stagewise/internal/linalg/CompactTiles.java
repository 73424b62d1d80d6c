package org.stagewise.internal.linalg;

import static org.stagewise.internal.linalg.Simd.SPECIES;
import static org.stagewise.internal.linalg.Simd.WIDTH;

import jdk.incubator.vector.DoubleVector;

/**
 * The register tiles of {@link CompactKernels}: 3 x 3 entries of a whole batch. Written out, because vectors in arrays
 * or across calls would be boxed. A tile over the edge repeats the last row or column, and so stores it twice.
 */
final class CompactTiles {
    static final int SIZE = 3;

    private CompactTiles() {}

    /** C[i.., j..] += alpha A[i.., first..end] B[j.., first..end]', where b may hold the transpose of B. */
    static void multiply(
            double alpha, Matrix a, Matrix b, boolean transposed, Matrix c, int i, int j, int first, int end) {
        int row1 = Math.min(1, c.rows - 1 - i) * WIDTH;
        int row2 = Math.min(2, c.rows - 1 - i) * WIDTH;
        int second = Math.min(1, c.columns - 1 - j);
        int third = Math.min(2, c.columns - 1 - j);
        int column1 = second * (transposed ? b.stride : WIDTH);
        int column2 = third * (transposed ? b.stride : WIDTH);
        int bStep = transposed ? WIDTH : b.stride;
        int ak = a.at(i, first);
        int bk = transposed ? b.at(first, j) : b.at(j, first);
        int depth = end - first;
        DoubleVector c00 = DoubleVector.zero(SPECIES);
        DoubleVector c10 = c00;
        DoubleVector c20 = c00;
        DoubleVector c01 = c00;
        DoubleVector c11 = c00;
        DoubleVector c21 = c00;
        DoubleVector c02 = c00;
        DoubleVector c12 = c00;
        DoubleVector c22 = c00;
        for (int k = 0; k < depth; k++, ak += a.stride, bk += bStep) {
            DoubleVector a0 = DoubleVector.fromArray(SPECIES, a.data, ak);
            DoubleVector a1 = DoubleVector.fromArray(SPECIES, a.data, ak + row1);
            DoubleVector a2 = DoubleVector.fromArray(SPECIES, a.data, ak + row2);
            DoubleVector b0 = DoubleVector.fromArray(SPECIES, b.data, bk);
            c00 = a0.fma(b0, c00);
            c10 = a1.fma(b0, c10);
            c20 = a2.fma(b0, c20);
            DoubleVector b1 = DoubleVector.fromArray(SPECIES, b.data, bk + column1);
            c01 = a0.fma(b1, c01);
            c11 = a1.fma(b1, c11);
            c21 = a2.fma(b1, c21);
            DoubleVector b2 = DoubleVector.fromArray(SPECIES, b.data, bk + column2);
            c02 = a0.fma(b2, c02);
            c12 = a1.fma(b2, c12);
            c22 = a2.fma(b2, c22);
        }
        DoubleVector scale = DoubleVector.broadcast(SPECIES, alpha);
        int to0 = c.at(i, j);
        int to1 = to0 + second * c.stride;
        int to2 = to0 + third * c.stride;
        c00 = scale.fma(c00, DoubleVector.fromArray(SPECIES, c.data, to0));
        c10 = scale.fma(c10, DoubleVector.fromArray(SPECIES, c.data, to0 + row1));
        c20 = scale.fma(c20, DoubleVector.fromArray(SPECIES, c.data, to0 + row2));
        c01 = scale.fma(c01, DoubleVector.fromArray(SPECIES, c.data, to1));
        c11 = scale.fma(c11, DoubleVector.fromArray(SPECIES, c.data, to1 + row1));
        c21 = scale.fma(c21, DoubleVector.fromArray(SPECIES, c.data, to1 + row2));
        c02 = scale.fma(c02, DoubleVector.fromArray(SPECIES, c.data, to2));
        c12 = scale.fma(c12, DoubleVector.fromArray(SPECIES, c.data, to2 + row1));
        c22 = scale.fma(c22, DoubleVector.fromArray(SPECIES, c.data, to2 + row2));
        c00.intoArray(c.data, to0);
        c10.intoArray(c.data, to0 + row1);
        c20.intoArray(c.data, to0 + row2);
        c01.intoArray(c.data, to1);
        c11.intoArray(c.data, to1 + row1);
        c21.intoArray(c.data, to1 + row2);
        c02.intoArray(c.data, to2);
        c12.intoArray(c.data, to2 + row1);
        c22.intoArray(c.data, to2 + row2);
    }

    /** X[i.., j..] = (X[i.., j..] - X[i.., 0..j] L[j.., 0..j]') L[j.., j..]^-T. */
    static void multiplyAndSolve(Matrix l, Matrix x, int i, int j) {
        int row1 = Math.min(1, x.rows - 1 - i) * WIDTH;
        int row2 = Math.min(2, x.rows - 1 - i) * WIDTH;
        int column1 = Math.min(1, x.columns - 1 - j) * WIDTH;
        int column2 = Math.min(2, x.columns - 1 - j) * WIDTH;
        int ak = x.at(i, 0);
        int bk = l.at(j, 0);
        DoubleVector c00 = DoubleVector.zero(SPECIES);
        DoubleVector c10 = c00;
        DoubleVector c20 = c00;
        DoubleVector c01 = c00;
        DoubleVector c11 = c00;
        DoubleVector c21 = c00;
        DoubleVector c02 = c00;
        DoubleVector c12 = c00;
        DoubleVector c22 = c00;
        for (int k = 0; k < j; k++, ak += x.stride, bk += l.stride) {
            DoubleVector a0 = DoubleVector.fromArray(SPECIES, x.data, ak);
            DoubleVector a1 = DoubleVector.fromArray(SPECIES, x.data, ak + row1);
            DoubleVector a2 = DoubleVector.fromArray(SPECIES, x.data, ak + row2);
            DoubleVector b0 = DoubleVector.fromArray(SPECIES, l.data, bk);
            c00 = a0.fma(b0, c00);
            c10 = a1.fma(b0, c10);
            c20 = a2.fma(b0, c20);
            DoubleVector b1 = DoubleVector.fromArray(SPECIES, l.data, bk + column1);
            c01 = a0.fma(b1, c01);
            c11 = a1.fma(b1, c11);
            c21 = a2.fma(b1, c21);
            DoubleVector b2 = DoubleVector.fromArray(SPECIES, l.data, bk + column2);
            c02 = a0.fma(b2, c02);
            c12 = a1.fma(b2, c12);
            c22 = a2.fma(b2, c22);
        }
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector inverse0 = one.div(DoubleVector.fromArray(SPECIES, l.data, bk));
        c00 = DoubleVector.fromArray(SPECIES, x.data, ak).sub(c00).mul(inverse0);
        c10 = DoubleVector.fromArray(SPECIES, x.data, ak + row1).sub(c10).mul(inverse0);
        c20 = DoubleVector.fromArray(SPECIES, x.data, ak + row2).sub(c20).mul(inverse0);
        c00.intoArray(x.data, ak);
        c10.intoArray(x.data, ak + row1);
        c20.intoArray(x.data, ak + row2);
        if (j + 1 == x.columns) {
            return;
        }
        ak += x.stride;
        DoubleVector t10 = DoubleVector.fromArray(SPECIES, l.data, bk + column1);
        c01 = c00.fma(t10, c01);
        c11 = c10.fma(t10, c11);
        c21 = c20.fma(t10, c21);
        DoubleVector inverse1 = one.div(DoubleVector.fromArray(SPECIES, l.data, bk + column1 + l.stride));
        c01 = DoubleVector.fromArray(SPECIES, x.data, ak).sub(c01).mul(inverse1);
        c11 = DoubleVector.fromArray(SPECIES, x.data, ak + row1).sub(c11).mul(inverse1);
        c21 = DoubleVector.fromArray(SPECIES, x.data, ak + row2).sub(c21).mul(inverse1);
        c01.intoArray(x.data, ak);
        c11.intoArray(x.data, ak + row1);
        c21.intoArray(x.data, ak + row2);
        if (j + 2 == x.columns) {
            return;
        }
        ak += x.stride;
        DoubleVector t20 = DoubleVector.fromArray(SPECIES, l.data, bk + column2);
        c02 = c00.fma(t20, c02);
        c12 = c10.fma(t20, c12);
        c22 = c20.fma(t20, c22);
        DoubleVector t21 = DoubleVector.fromArray(SPECIES, l.data, bk + column2 + l.stride);
        c02 = c01.fma(t21, c02);
        c12 = c11.fma(t21, c12);
        c22 = c21.fma(t21, c22);
        DoubleVector inverse2 = one.div(DoubleVector.fromArray(SPECIES, l.data, bk + column2 + 2 * l.stride));
        c02 = DoubleVector.fromArray(SPECIES, x.data, ak).sub(c02).mul(inverse2);
        c12 = DoubleVector.fromArray(SPECIES, x.data, ak + row1).sub(c12).mul(inverse2);
        c22 = DoubleVector.fromArray(SPECIES, x.data, ak + row2).sub(c22).mul(inverse2);
        c02.intoArray(x.data, ak);
        c12.intoArray(x.data, ak + row1);
        c22.intoArray(x.data, ak + row2);
    }
}
