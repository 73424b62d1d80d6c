package org.stagewise.internal.linalg;

import static org.stagewise.internal.linalg.Simd.SPECIES;
import static org.stagewise.internal.linalg.Simd.WIDTH;

import jdk.incubator.vector.DoubleVector;

/**
 * C += alpha A B on a tile of 4 to 1 vectors by four columns, which stays in registers. Written out, because
 * vectors in arrays or across calls would be boxed. See {@link Panels#multiplyPanel} for the arguments.
 */
final class BlockTiles {
    private BlockTiles() {}

    static void tile4x4(
            double alpha,
            Matrix a,
            int aFrom,
            double[] b,
            int bFrom,
            int bColumnStep,
            int bDepthStep,
            double[] c,
            int cFrom,
            int cStride,
            int depth) {
        double[] data = a.data;
        int aStride = a.stride;
        DoubleVector c00 = DoubleVector.zero(SPECIES);
        DoubleVector c10 = c00;
        DoubleVector c20 = c00;
        DoubleVector c30 = c00;
        DoubleVector c01 = c00;
        DoubleVector c11 = c00;
        DoubleVector c21 = c00;
        DoubleVector c31 = c00;
        DoubleVector c02 = c00;
        DoubleVector c12 = c00;
        DoubleVector c22 = c00;
        DoubleVector c32 = c00;
        DoubleVector c03 = c00;
        DoubleVector c13 = c00;
        DoubleVector c23 = c00;
        DoubleVector c33 = c00;
        for (int k = 0, ak = aFrom, bk = bFrom; k < depth; k++, ak += aStride, bk += bDepthStep) {
            DoubleVector a0 = DoubleVector.fromArray(SPECIES, data, ak);
            DoubleVector a1 = DoubleVector.fromArray(SPECIES, data, ak + WIDTH);
            DoubleVector a2 = DoubleVector.fromArray(SPECIES, data, ak + 2 * WIDTH);
            DoubleVector a3 = DoubleVector.fromArray(SPECIES, data, ak + 3 * WIDTH);
            DoubleVector b0 = DoubleVector.broadcast(SPECIES, b[bk]);
            c00 = a0.fma(b0, c00);
            c10 = a1.fma(b0, c10);
            c20 = a2.fma(b0, c20);
            c30 = a3.fma(b0, c30);
            DoubleVector b1 = DoubleVector.broadcast(SPECIES, b[bk + bColumnStep]);
            c01 = a0.fma(b1, c01);
            c11 = a1.fma(b1, c11);
            c21 = a2.fma(b1, c21);
            c31 = a3.fma(b1, c31);
            DoubleVector b2 = DoubleVector.broadcast(SPECIES, b[bk + 2 * bColumnStep]);
            c02 = a0.fma(b2, c02);
            c12 = a1.fma(b2, c12);
            c22 = a2.fma(b2, c22);
            c32 = a3.fma(b2, c32);
            DoubleVector b3 = DoubleVector.broadcast(SPECIES, b[bk + 3 * bColumnStep]);
            c03 = a0.fma(b3, c03);
            c13 = a1.fma(b3, c13);
            c23 = a2.fma(b3, c23);
            c33 = a3.fma(b3, c33);
        }
        DoubleVector scale = DoubleVector.broadcast(SPECIES, alpha);
        int to = cFrom;
        scale.fma(c00, DoubleVector.fromArray(SPECIES, c, to)).intoArray(c, to);
        scale.fma(c10, DoubleVector.fromArray(SPECIES, c, to + WIDTH)).intoArray(c, to + WIDTH);
        scale.fma(c20, DoubleVector.fromArray(SPECIES, c, to + 2 * WIDTH)).intoArray(c, to + 2 * WIDTH);
        scale.fma(c30, DoubleVector.fromArray(SPECIES, c, to + 3 * WIDTH)).intoArray(c, to + 3 * WIDTH);
        to += cStride;
        scale.fma(c01, DoubleVector.fromArray(SPECIES, c, to)).intoArray(c, to);
        scale.fma(c11, DoubleVector.fromArray(SPECIES, c, to + WIDTH)).intoArray(c, to + WIDTH);
        scale.fma(c21, DoubleVector.fromArray(SPECIES, c, to + 2 * WIDTH)).intoArray(c, to + 2 * WIDTH);
        scale.fma(c31, DoubleVector.fromArray(SPECIES, c, to + 3 * WIDTH)).intoArray(c, to + 3 * WIDTH);
        to += cStride;
        scale.fma(c02, DoubleVector.fromArray(SPECIES, c, to)).intoArray(c, to);
        scale.fma(c12, DoubleVector.fromArray(SPECIES, c, to + WIDTH)).intoArray(c, to + WIDTH);
        scale.fma(c22, DoubleVector.fromArray(SPECIES, c, to + 2 * WIDTH)).intoArray(c, to + 2 * WIDTH);
        scale.fma(c32, DoubleVector.fromArray(SPECIES, c, to + 3 * WIDTH)).intoArray(c, to + 3 * WIDTH);
        to += cStride;
        scale.fma(c03, DoubleVector.fromArray(SPECIES, c, to)).intoArray(c, to);
        scale.fma(c13, DoubleVector.fromArray(SPECIES, c, to + WIDTH)).intoArray(c, to + WIDTH);
        scale.fma(c23, DoubleVector.fromArray(SPECIES, c, to + 2 * WIDTH)).intoArray(c, to + 2 * WIDTH);
        scale.fma(c33, DoubleVector.fromArray(SPECIES, c, to + 3 * WIDTH)).intoArray(c, to + 3 * WIDTH);
    }

    static void tile3x4(
            double alpha,
            Matrix a,
            int aFrom,
            double[] b,
            int bFrom,
            int bColumnStep,
            int bDepthStep,
            double[] c,
            int cFrom,
            int cStride,
            int depth) {
        double[] data = a.data;
        int aStride = a.stride;
        DoubleVector c00 = DoubleVector.zero(SPECIES);
        DoubleVector c10 = c00;
        DoubleVector c20 = c00;
        DoubleVector c01 = c00;
        DoubleVector c11 = c00;
        DoubleVector c21 = c00;
        DoubleVector c02 = c00;
        DoubleVector c12 = c00;
        DoubleVector c22 = c00;
        DoubleVector c03 = c00;
        DoubleVector c13 = c00;
        DoubleVector c23 = c00;
        for (int k = 0, ak = aFrom, bk = bFrom; k < depth; k++, ak += aStride, bk += bDepthStep) {
            DoubleVector a0 = DoubleVector.fromArray(SPECIES, data, ak);
            DoubleVector a1 = DoubleVector.fromArray(SPECIES, data, ak + WIDTH);
            DoubleVector a2 = DoubleVector.fromArray(SPECIES, data, ak + 2 * WIDTH);
            DoubleVector b0 = DoubleVector.broadcast(SPECIES, b[bk]);
            c00 = a0.fma(b0, c00);
            c10 = a1.fma(b0, c10);
            c20 = a2.fma(b0, c20);
            DoubleVector b1 = DoubleVector.broadcast(SPECIES, b[bk + bColumnStep]);
            c01 = a0.fma(b1, c01);
            c11 = a1.fma(b1, c11);
            c21 = a2.fma(b1, c21);
            DoubleVector b2 = DoubleVector.broadcast(SPECIES, b[bk + 2 * bColumnStep]);
            c02 = a0.fma(b2, c02);
            c12 = a1.fma(b2, c12);
            c22 = a2.fma(b2, c22);
            DoubleVector b3 = DoubleVector.broadcast(SPECIES, b[bk + 3 * bColumnStep]);
            c03 = a0.fma(b3, c03);
            c13 = a1.fma(b3, c13);
            c23 = a2.fma(b3, c23);
        }
        DoubleVector scale = DoubleVector.broadcast(SPECIES, alpha);
        int to = cFrom;
        scale.fma(c00, DoubleVector.fromArray(SPECIES, c, to)).intoArray(c, to);
        scale.fma(c10, DoubleVector.fromArray(SPECIES, c, to + WIDTH)).intoArray(c, to + WIDTH);
        scale.fma(c20, DoubleVector.fromArray(SPECIES, c, to + 2 * WIDTH)).intoArray(c, to + 2 * WIDTH);
        to += cStride;
        scale.fma(c01, DoubleVector.fromArray(SPECIES, c, to)).intoArray(c, to);
        scale.fma(c11, DoubleVector.fromArray(SPECIES, c, to + WIDTH)).intoArray(c, to + WIDTH);
        scale.fma(c21, DoubleVector.fromArray(SPECIES, c, to + 2 * WIDTH)).intoArray(c, to + 2 * WIDTH);
        to += cStride;
        scale.fma(c02, DoubleVector.fromArray(SPECIES, c, to)).intoArray(c, to);
        scale.fma(c12, DoubleVector.fromArray(SPECIES, c, to + WIDTH)).intoArray(c, to + WIDTH);
        scale.fma(c22, DoubleVector.fromArray(SPECIES, c, to + 2 * WIDTH)).intoArray(c, to + 2 * WIDTH);
        to += cStride;
        scale.fma(c03, DoubleVector.fromArray(SPECIES, c, to)).intoArray(c, to);
        scale.fma(c13, DoubleVector.fromArray(SPECIES, c, to + WIDTH)).intoArray(c, to + WIDTH);
        scale.fma(c23, DoubleVector.fromArray(SPECIES, c, to + 2 * WIDTH)).intoArray(c, to + 2 * WIDTH);
    }

    static void tile2x4(
            double alpha,
            Matrix a,
            int aFrom,
            double[] b,
            int bFrom,
            int bColumnStep,
            int bDepthStep,
            double[] c,
            int cFrom,
            int cStride,
            int depth) {
        double[] data = a.data;
        int aStride = a.stride;
        DoubleVector c00 = DoubleVector.zero(SPECIES);
        DoubleVector c10 = c00;
        DoubleVector c01 = c00;
        DoubleVector c11 = c00;
        DoubleVector c02 = c00;
        DoubleVector c12 = c00;
        DoubleVector c03 = c00;
        DoubleVector c13 = c00;
        for (int k = 0, ak = aFrom, bk = bFrom; k < depth; k++, ak += aStride, bk += bDepthStep) {
            DoubleVector a0 = DoubleVector.fromArray(SPECIES, data, ak);
            DoubleVector a1 = DoubleVector.fromArray(SPECIES, data, ak + WIDTH);
            DoubleVector b0 = DoubleVector.broadcast(SPECIES, b[bk]);
            c00 = a0.fma(b0, c00);
            c10 = a1.fma(b0, c10);
            DoubleVector b1 = DoubleVector.broadcast(SPECIES, b[bk + bColumnStep]);
            c01 = a0.fma(b1, c01);
            c11 = a1.fma(b1, c11);
            DoubleVector b2 = DoubleVector.broadcast(SPECIES, b[bk + 2 * bColumnStep]);
            c02 = a0.fma(b2, c02);
            c12 = a1.fma(b2, c12);
            DoubleVector b3 = DoubleVector.broadcast(SPECIES, b[bk + 3 * bColumnStep]);
            c03 = a0.fma(b3, c03);
            c13 = a1.fma(b3, c13);
        }
        DoubleVector scale = DoubleVector.broadcast(SPECIES, alpha);
        int to = cFrom;
        scale.fma(c00, DoubleVector.fromArray(SPECIES, c, to)).intoArray(c, to);
        scale.fma(c10, DoubleVector.fromArray(SPECIES, c, to + WIDTH)).intoArray(c, to + WIDTH);
        to += cStride;
        scale.fma(c01, DoubleVector.fromArray(SPECIES, c, to)).intoArray(c, to);
        scale.fma(c11, DoubleVector.fromArray(SPECIES, c, to + WIDTH)).intoArray(c, to + WIDTH);
        to += cStride;
        scale.fma(c02, DoubleVector.fromArray(SPECIES, c, to)).intoArray(c, to);
        scale.fma(c12, DoubleVector.fromArray(SPECIES, c, to + WIDTH)).intoArray(c, to + WIDTH);
        to += cStride;
        scale.fma(c03, DoubleVector.fromArray(SPECIES, c, to)).intoArray(c, to);
        scale.fma(c13, DoubleVector.fromArray(SPECIES, c, to + WIDTH)).intoArray(c, to + WIDTH);
    }

    static void tile1x4(
            double alpha,
            Matrix a,
            int aFrom,
            double[] b,
            int bFrom,
            int bColumnStep,
            int bDepthStep,
            double[] c,
            int cFrom,
            int cStride,
            int depth) {
        double[] data = a.data;
        int aStride = a.stride;
        DoubleVector c00 = DoubleVector.zero(SPECIES);
        DoubleVector c01 = c00;
        DoubleVector c02 = c00;
        DoubleVector c03 = c00;
        for (int k = 0, ak = aFrom, bk = bFrom; k < depth; k++, ak += aStride, bk += bDepthStep) {
            DoubleVector a0 = DoubleVector.fromArray(SPECIES, data, ak);
            DoubleVector b0 = DoubleVector.broadcast(SPECIES, b[bk]);
            c00 = a0.fma(b0, c00);
            DoubleVector b1 = DoubleVector.broadcast(SPECIES, b[bk + bColumnStep]);
            c01 = a0.fma(b1, c01);
            DoubleVector b2 = DoubleVector.broadcast(SPECIES, b[bk + 2 * bColumnStep]);
            c02 = a0.fma(b2, c02);
            DoubleVector b3 = DoubleVector.broadcast(SPECIES, b[bk + 3 * bColumnStep]);
            c03 = a0.fma(b3, c03);
        }
        DoubleVector scale = DoubleVector.broadcast(SPECIES, alpha);
        int to = cFrom;
        scale.fma(c00, DoubleVector.fromArray(SPECIES, c, to)).intoArray(c, to);
        to += cStride;
        scale.fma(c01, DoubleVector.fromArray(SPECIES, c, to)).intoArray(c, to);
        to += cStride;
        scale.fma(c02, DoubleVector.fromArray(SPECIES, c, to)).intoArray(c, to);
        to += cStride;
        scale.fma(c03, DoubleVector.fromArray(SPECIES, c, to)).intoArray(c, to);
    }
}
