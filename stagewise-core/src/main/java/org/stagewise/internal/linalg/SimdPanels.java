package org.stagewise.internal.linalg;

import static org.stagewise.internal.linalg.Simd.SPECIES;
import static org.stagewise.internal.linalg.Simd.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;

/** {@link Panels} with a vector down each column. */
final class SimdPanels implements Panels {
    private static final VectorShuffle<Double> SWAP_ONES = VectorShuffle.fromOp(SPECIES, i -> i ^ 1);
    private static final VectorShuffle<Double> SWAP_TWOS = VectorShuffle.fromOp(SPECIES, i -> (i ^ 2) % WIDTH);
    private static final VectorShuffle<Double> SWAP_FOURS = VectorShuffle.fromOp(SPECIES, i -> (i ^ 4) % WIDTH);
    private static final VectorMask<Double> ODD_ONES = VectorMask.fromLong(SPECIES, 0b1010_1010);
    private static final VectorMask<Double> ODD_TWOS = VectorMask.fromLong(SPECIES, 0b1100_1100);

    /** Three vectors by four columns, with their operands, fill 16 registers exactly. */
    private static final int TALLEST_TILE = Simd.HAS_32_REGISTERS ? 4 : 3;

    @Override
    public void scaleColumns(double alpha, Matrix a, double[] d, int dFrom, Matrix c) {
        if (c.rows == 0) {
            return;
        }
        int rows = c.paddedRows();
        for (int k = 0; k < c.paddedColumns(); k++) {
            DoubleVector scale = DoubleVector.broadcast(SPECIES, k < c.columns ? alpha * d[dFrom + k] : 0);
            int from = a.at(0, k);
            int to = c.at(0, k);
            for (int i = 0; i < rows; i += WIDTH) {
                DoubleVector.fromArray(SPECIES, a.data, from + i).mul(scale).intoArray(c.data, to + i);
            }
        }
    }

    @Override
    public void scaleRows(double alpha, Matrix a, double[] d, int dFrom, Matrix c) {
        if (c.rows == 0) {
            return;
        }
        int columns = c.paddedColumns();
        for (int i = 0; i < c.paddedRows(); i += WIDTH) {
            DoubleVector scale = DoubleVector.fromArray(SPECIES, d, dFrom + i).mul(alpha);
            for (int k = 0, from = a.at(i, 0), to = c.at(i, 0); k < columns; k++, from += a.stride, to += c.stride) {
                DoubleVector.fromArray(SPECIES, a.data, from).mul(scale).intoArray(c.data, to);
            }
        }
    }

    @Override
    public void multiplyPanel(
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
            int rows,
            int depth) {
        for (int i = 0, left = rows / WIDTH; left > 0; ) {
            // A last tile of one vector would have too few sums to hide the latency, so the last two tiles share.
            int vectors = left <= TALLEST_TILE ? left : Math.min(TALLEST_TILE, Math.max(2, left - 2));
            switch (vectors) {
                case 4 ->
                    BlockTiles.tile4x4(
                            alpha, a, aFrom + i, b, bFrom, bColumnStep, bDepthStep, c, cFrom + i, cStride, depth);
                case 3 ->
                    BlockTiles.tile3x4(
                            alpha, a, aFrom + i, b, bFrom, bColumnStep, bDepthStep, c, cFrom + i, cStride, depth);
                case 2 ->
                    BlockTiles.tile2x4(
                            alpha, a, aFrom + i, b, bFrom, bColumnStep, bDepthStep, c, cFrom + i, cStride, depth);
                default ->
                    BlockTiles.tile1x4(
                            alpha, a, aFrom + i, b, bFrom, bColumnStep, bDepthStep, c, cFrom + i, cStride, depth);
            }
            i += vectors * WIDTH;
            left -= vectors;
        }
    }

    @Override
    public void addColumns(
            double[] a,
            int from,
            int stride,
            int rows,
            double x0,
            double x1,
            double x2,
            double x3,
            double[] y,
            int yFrom) {
        if (rows == 0) {
            return;
        }
        DoubleVector scale0 = DoubleVector.broadcast(SPECIES, x0);
        DoubleVector scale1 = DoubleVector.broadcast(SPECIES, x1);
        DoubleVector scale2 = DoubleVector.broadcast(SPECIES, x2);
        DoubleVector scale3 = DoubleVector.broadcast(SPECIES, x3);
        for (int i = 0; i < rows; i += WIDTH) {
            DoubleVector sum = DoubleVector.fromArray(SPECIES, a, from + i).mul(scale0);
            sum = DoubleVector.fromArray(SPECIES, a, from + i + stride).fma(scale1, sum);
            sum = DoubleVector.fromArray(SPECIES, a, from + i + 2 * stride).fma(scale2, sum);
            sum = DoubleVector.fromArray(SPECIES, a, from + i + 3 * stride).fma(scale3, sum);
            sum.add(DoubleVector.fromArray(SPECIES, y, yFrom + i)).intoArray(y, yFrom + i);
        }
    }

    /** Sums the lanes by fixed shuffles: the order of {@code reduceLanes} changes when the method is compiled. */
    @Override
    public void addDots(
            double alpha, double[] a, int from, int stride, int rows, double[] x, int xFrom, double[] y, int yFrom) {
        if (rows == 0) {
            return;
        }
        DoubleVector sum0 = DoubleVector.zero(SPECIES);
        DoubleVector sum1 = sum0;
        DoubleVector sum2 = sum0;
        DoubleVector sum3 = sum0;
        for (int i = rows - WIDTH; i > 0; i -= WIDTH) {
            DoubleVector xi = DoubleVector.fromArray(SPECIES, x, xFrom + i);
            sum0 = DoubleVector.fromArray(SPECIES, a, from + i).fma(xi, sum0);
            sum1 = DoubleVector.fromArray(SPECIES, a, from + i + stride).fma(xi, sum1);
            sum2 = DoubleVector.fromArray(SPECIES, a, from + i + 2 * stride).fma(xi, sum2);
            sum3 = DoubleVector.fromArray(SPECIES, a, from + i + 3 * stride).fma(xi, sum3);
        }
        // The last round stands outside the loop, so that the compiler knows the class of its sums.
        DoubleVector first = DoubleVector.fromArray(SPECIES, x, xFrom);
        sum0 = DoubleVector.fromArray(SPECIES, a, from).fma(first, sum0);
        sum1 = DoubleVector.fromArray(SPECIES, a, from + stride).fma(first, sum1);
        sum2 = DoubleVector.fromArray(SPECIES, a, from + 2 * stride).fma(first, sum2);
        sum3 = DoubleVector.fromArray(SPECIES, a, from + 3 * stride).fma(first, sum3);
        if (WIDTH == 2) {
            // On ARM, JDKs before 25 do not compile a shuffle of two lanes.
            y[yFrom] += alpha * (sum0.lane(0) + sum0.lane(1));
            y[yFrom + 1] += alpha * (sum1.lane(0) + sum1.lane(1));
            y[yFrom + 2] += alpha * (sum2.lane(0) + sum2.lane(1));
            y[yFrom + 3] += alpha * (sum3.lane(0) + sum3.lane(1));
            return;
        }
        DoubleVector sums01 =
                sum0.blend(sum1, ODD_ONES).add(sum1.blend(sum0, ODD_ONES).rearrange(SWAP_ONES));
        DoubleVector sums23 =
                sum2.blend(sum3, ODD_ONES).add(sum3.blend(sum2, ODD_ONES).rearrange(SWAP_ONES));
        DoubleVector sums = sums01.blend(sums23, ODD_TWOS)
                .add(sums23.blend(sums01, ODD_TWOS).rearrange(SWAP_TWOS));
        if (WIDTH == 8) {
            sums = sums.add(sums.rearrange(SWAP_FOURS));
        }
        y[yFrom] += alpha * sums.lane(0);
        y[yFrom + 1] += alpha * sums.lane(1);
        y[yFrom + 2] += alpha * sums.lane(2);
        y[yFrom + 3] += alpha * sums.lane(3);
    }

    @Override
    public void substitute(
            double[] x,
            int from,
            int stride,
            int rows,
            double inverse0,
            double inverse1,
            double inverse2,
            double inverse3,
            double t10,
            double t20,
            double t21,
            double t30,
            double t31,
            double t32) {
        if (rows == 0) {
            return;
        }
        for (int i = from; i < from + rows; i += WIDTH) {
            DoubleVector x0 = DoubleVector.fromArray(SPECIES, x, i);
            x0 = x0.mul(inverse0);
            DoubleVector x1 = DoubleVector.fromArray(SPECIES, x, i + stride);
            x1 = x0.fma(DoubleVector.broadcast(SPECIES, -t10), x1);
            x1 = x1.mul(inverse1);
            DoubleVector x2 = DoubleVector.fromArray(SPECIES, x, i + 2 * stride);
            x2 = x0.fma(DoubleVector.broadcast(SPECIES, -t20), x2);
            x2 = x1.fma(DoubleVector.broadcast(SPECIES, -t21), x2);
            x2 = x2.mul(inverse2);
            DoubleVector x3 = DoubleVector.fromArray(SPECIES, x, i + 3 * stride);
            x3 = x0.fma(DoubleVector.broadcast(SPECIES, -t30), x3);
            x3 = x1.fma(DoubleVector.broadcast(SPECIES, -t31), x3);
            x3 = x2.fma(DoubleVector.broadcast(SPECIES, -t32), x3);
            x3 = x3.mul(inverse3);
            x0.intoArray(x, i);
            x1.intoArray(x, i + stride);
            x2.intoArray(x, i + 2 * stride);
            x3.intoArray(x, i + 3 * stride);
        }
    }

    @Override
    public void reflectPanel(Reflectors reflectors, Matrix factor, Matrix update, int j, int firstRow, int endRow) {
        if (firstRow == endRow) {
            return;
        }
        double[] gather = reflectors.gather;
        double[] scatter = reflectors.scatter;
        double[] l = factor.data;
        double[] u = update.data;
        int lStride = factor.stride;
        int uStride = update.stride;
        int rank = update.columns;
        DoubleVector ratio00 = DoubleVector.broadcast(SPECIES, reflectors.ratio[0]);
        DoubleVector ratio10 = DoubleVector.broadcast(SPECIES, reflectors.ratio[1]);
        DoubleVector ratio11 = DoubleVector.broadcast(SPECIES, reflectors.ratio[5]);
        DoubleVector ratio20 = DoubleVector.broadcast(SPECIES, reflectors.ratio[2]);
        DoubleVector ratio21 = DoubleVector.broadcast(SPECIES, reflectors.ratio[6]);
        DoubleVector ratio22 = DoubleVector.broadcast(SPECIES, reflectors.ratio[10]);
        DoubleVector ratio30 = DoubleVector.broadcast(SPECIES, reflectors.ratio[3]);
        DoubleVector ratio31 = DoubleVector.broadcast(SPECIES, reflectors.ratio[7]);
        DoubleVector ratio32 = DoubleVector.broadcast(SPECIES, reflectors.ratio[11]);
        DoubleVector ratio33 = DoubleVector.broadcast(SPECIES, reflectors.ratio[15]);
        for (int i = firstRow; i < endRow; i += WIDTH) {
            int lFrom = factor.at(i, j);
            int uFrom = update.at(i, 0);
            DoubleVector old0 = DoubleVector.fromArray(SPECIES, l, lFrom);
            DoubleVector old1 = DoubleVector.fromArray(SPECIES, l, lFrom + lStride);
            DoubleVector old2 = DoubleVector.fromArray(SPECIES, l, lFrom + 2 * lStride);
            DoubleVector old3 = DoubleVector.fromArray(SPECIES, l, lFrom + 3 * lStride);
            DoubleVector new0 = old0.mul(ratio00);
            DoubleVector new1 = old0.mul(ratio10);
            new1 = old1.fma(ratio11, new1);
            DoubleVector new2 = old0.mul(ratio20);
            new2 = old1.fma(ratio21, new2);
            new2 = old2.fma(ratio22, new2);
            DoubleVector new3 = old0.mul(ratio30);
            new3 = old1.fma(ratio31, new3);
            new3 = old2.fma(ratio32, new3);
            new3 = old3.fma(ratio33, new3);

            for (int k = 0, at = uFrom; k < PANEL * rank; k += PANEL, at += uStride) {
                DoubleVector w = DoubleVector.fromArray(SPECIES, u, at);
                new0 = w.fma(DoubleVector.broadcast(SPECIES, gather[k]), new0);
                new1 = w.fma(DoubleVector.broadcast(SPECIES, gather[k + 1]), new1);
                new2 = w.fma(DoubleVector.broadcast(SPECIES, gather[k + 2]), new2);
                new3 = w.fma(DoubleVector.broadcast(SPECIES, gather[k + 3]), new3);
            }
            DoubleVector sum0 = old0.add(new0);
            DoubleVector sum1 = old1.add(new1);
            DoubleVector sum2 = old2.add(new2);
            DoubleVector sum3 = old3.add(new3);

            new0.intoArray(l, lFrom);
            new1.intoArray(l, lFrom + lStride);
            new2.intoArray(l, lFrom + 2 * lStride);
            new3.intoArray(l, lFrom + 3 * lStride);
            for (int k = 0, at = uFrom; k < PANEL * rank; k += PANEL, at += uStride) {
                DoubleVector w = DoubleVector.fromArray(SPECIES, u, at);
                w = sum0.fma(DoubleVector.broadcast(SPECIES, scatter[k]), w);
                w = sum1.fma(DoubleVector.broadcast(SPECIES, scatter[k + 1]), w);
                w = sum2.fma(DoubleVector.broadcast(SPECIES, scatter[k + 2]), w);
                w = sum3.fma(DoubleVector.broadcast(SPECIES, scatter[k + 3]), w);
                w.intoArray(u, at);
            }
        }
    }
}
