package org.stagewise.internal.linalg;

import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.MAX;
import static org.stagewise.internal.linalg.Simd.SPECIES;
import static org.stagewise.internal.linalg.Simd.WIDTH;

import jdk.incubator.vector.DoubleVector;

/**
 * {@link RowKernels} on vectors. Blends stand in for {@code min} and {@code max}, whose rules for NaN and -0 take five
 * instructions on x86. Sums over the lanes are exact, so their order does not matter. No product is fused with a sum:
 * these passes wait for memory, and so they give the bits of {@link ScalarRowKernels}.
 */
// Not final, as its Shield extends it.
class SimdRowKernels implements RowKernels {
    @Override
    public void addScaled(double[] x, double alpha, double[] y, double[] out, int from, int to) {
        if (from == to) {
            return;
        }
        DoubleVector scale = DoubleVector.broadcast(SPECIES, alpha);
        for (int i = from; i < to; i += WIDTH) {
            DoubleVector.fromArray(SPECIES, y, i)
                    .mul(scale)
                    .add(DoubleVector.fromArray(SPECIES, x, i))
                    .intoArray(out, i);
        }
    }

    @Override
    public void addBlocks(double[] x, int[] xFrom, double[] y, int[] yFrom, int[] lengths, int first, int end) {
        for (int block = first; block < end; block++) {
            int from = xFrom[block];
            int to = yFrom[block];
            int i = 0;
            for (; i + WIDTH <= lengths[block]; i += WIDTH) {
                DoubleVector sum = DoubleVector.fromArray(SPECIES, y, to + i);
                DoubleVector.fromArray(SPECIES, x, from + i).add(sum).intoArray(y, to + i);
            }
            for (; i < lengths[block]; i++) {
                y[to + i] += x[from + i];
            }
        }
    }

    @Override
    public void multiply(double alpha, double[] x, double[] y, double[] out, int from, int to) {
        if (from == to) {
            return;
        }
        DoubleVector scale = DoubleVector.broadcast(SPECIES, alpha);
        for (int i = from; i < to; i += WIDTH) {
            DoubleVector.fromArray(SPECIES, x, i)
                    .mul(scale)
                    .mul(DoubleVector.fromArray(SPECIES, y, i))
                    .intoArray(out, i);
        }
    }

    @Override
    public void addProduct(double[] base, double alpha, double[] x, double[] y, double[] out, int from, int to) {
        if (from == to) {
            return;
        }
        DoubleVector scale = DoubleVector.broadcast(SPECIES, alpha);
        for (int i = from; i < to; i += WIDTH) {
            DoubleVector scaled = DoubleVector.fromArray(SPECIES, x, i).mul(scale);
            scaled.mul(DoubleVector.fromArray(SPECIES, y, i))
                    .add(DoubleVector.fromArray(SPECIES, base, i))
                    .intoArray(out, i);
        }
    }

    @Override
    public void shift(double[] y, double[] sigma, double[] v, double[] bound, double[] out, int from, int to) {
        if (from == to) {
            return;
        }
        for (int i = from; i < to; i += WIDTH) {
            DoubleVector excess = DoubleVector.fromArray(SPECIES, v, i).sub(DoubleVector.fromArray(SPECIES, bound, i));
            excess.mul(DoubleVector.fromArray(SPECIES, sigma, i))
                    .add(DoubleVector.fromArray(SPECIES, y, i))
                    .intoArray(out, i);
        }
    }

    /** Runs inwards from both ends, which halves the chain of comparisons that wait for each other. */
    @Override
    public double norm(double[] x, double[] weight, int from, int to) {
        if (from == to) {
            return 0;
        }
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector largest = zero;
        DoubleVector flaws = zero;
        for (int i = from, k = to - WIDTH; i <= k; i += WIDTH, k -= WIDTH) {
            DoubleVector size = DoubleVector.fromArray(SPECIES, x, i)
                    .mul(DoubleVector.fromArray(SPECIES, weight, i))
                    .abs();
            DoubleVector other = DoubleVector.fromArray(SPECIES, x, k)
                    .mul(DoubleVector.fromArray(SPECIES, weight, k))
                    .abs();
            flaws = size.fma(zero, other.mul(zero)).add(flaws);
            size = size.blend(other, size.compare(LE, other));
            largest = size.blend(largest, size.compare(LE, largest));
        }
        return flaws.lanewise(ADD, largest).reduceLanes(MAX);
    }

    @Override
    public double distance(double[] x, double[] y, double[] weight, int from, int to) {
        if (from == to) {
            return 0;
        }
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector largest = zero;
        DoubleVector flaws = zero;
        for (int i = from, k = to - WIDTH; i <= k; i += WIDTH, k -= WIDTH) {
            DoubleVector size = DoubleVector.fromArray(SPECIES, x, i)
                    .sub(DoubleVector.fromArray(SPECIES, y, i))
                    .mul(DoubleVector.fromArray(SPECIES, weight, i))
                    .abs();
            DoubleVector other = DoubleVector.fromArray(SPECIES, x, k)
                    .sub(DoubleVector.fromArray(SPECIES, y, k))
                    .mul(DoubleVector.fromArray(SPECIES, weight, k))
                    .abs();
            flaws = size.fma(zero, other.mul(zero)).add(flaws);
            size = size.blend(other, size.compare(LE, other));
            largest = size.blend(largest, size.compare(LE, largest));
        }
        return flaws.lanewise(ADD, largest).reduceLanes(MAX);
    }

    @Override
    public void classify(
            double[] above,
            double[] below,
            double[] sigma,
            double[] floor,
            double[] piece,
            double[] multiplier,
            double[] weight,
            int from,
            int to) {
        if (from == to) {
            return;
        }
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector minusOne = DoubleVector.broadcast(SPECIES, -1.0);
        for (int i = from; i < to; i += WIDTH) {
            DoubleVector up = DoubleVector.fromArray(SPECIES, above, i);
            DoubleVector down = DoubleVector.fromArray(SPECIES, below, i);
            zero.blend(down, down.compare(LT, zero))
                    .blend(up, up.compare(GT, zero))
                    .intoArray(multiplier, i);
            DoubleVector side = zero.blend(minusOne, down.compare(LT, zero))
                    .blend(one, up.compare(GT, zero))
                    .blend(one, up.compare(EQ, down));
            side.intoArray(piece, i);
            side.abs()
                    .mul(DoubleVector.fromArray(SPECIES, sigma, i))
                    .add(DoubleVector.fromArray(SPECIES, floor, i))
                    .intoArray(weight, i);
        }
    }

    @Override
    public int countDifferences(double[] x, double[] y, int from, int to) {
        if (from == to) {
            return 0;
        }
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector count = zero;
        for (int i = from; i < to; i += WIDTH) {
            DoubleVector xi = DoubleVector.fromArray(SPECIES, x, i);
            count = one.blend(zero, xi.compare(EQ, DoubleVector.fromArray(SPECIES, y, i)))
                    .add(count);
        }
        return (int) count.reduceLanes(ADD);
    }

    @Override
    public void complementarity(
            double[] v,
            double[] y,
            double[] compliance,
            double[] lower,
            double[] upper,
            double[] out,
            int from,
            int to) {
        if (from == to) {
            return;
        }
        for (int i = from; i < to; i += WIDTH) {
            DoubleVector value = DoubleVector.fromArray(SPECIES, v, i);
            DoubleVector least = value.sub(DoubleVector.fromArray(SPECIES, upper, i));
            DoubleVector most = value.sub(DoubleVector.fromArray(SPECIES, lower, i));
            DoubleVector residual = DoubleVector.fromArray(SPECIES, y, i)
                    .mul(DoubleVector.fromArray(SPECIES, compliance, i))
                    .neg();
            residual = residual.blend(most, residual.compare(GT, most));
            residual.blend(least, residual.compare(LT, least)).intoArray(out, i);
        }
    }
}
