package org.stagewise.internal.linalg;

import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.MIN;
import static org.stagewise.internal.linalg.Simd.SPECIES;
import static org.stagewise.internal.linalg.Simd.WIDTH;
import static org.stagewise.internal.linalg.Storage.ORIGIN;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** {@link PairKernels} on vectors, with the bits of {@link ScalarPairKernels}. The padding's 0 / 0 is blended away. */
final class SimdPairKernels implements PairKernels {
    @Override
    public void aimAt(double mu, double weight, double[] ds, double[] dy, double[] target, int end) {
        if (end == ORIGIN) {
            return;
        }
        DoubleVector aim = DoubleVector.broadcast(SPECIES, mu);
        for (int i = ORIGIN; i < end; i += WIDTH) {
            DoubleVector.fromArray(SPECIES, ds, i)
                    .mul(-weight)
                    .mul(DoubleVector.fromArray(SPECIES, dy, i))
                    .add(aim)
                    .intoArray(target, i);
        }
    }

    @Override
    public void weigh(double[] s, double[] y, double[] compliance, double[] d, int end) {
        if (end == ORIGIN) {
            return;
        }
        DoubleVector zero = DoubleVector.zero(SPECIES);
        for (int i = ORIGIN; i < end; i += WIDTH) {
            DoubleVector dual = DoubleVector.fromArray(SPECIES, y, i);
            DoubleVector weight = dual.div(DoubleVector.fromArray(SPECIES, compliance, i)
                    .mul(dual)
                    .add(DoubleVector.fromArray(SPECIES, s, i)));
            zero.blend(weight, dual.compare(GT, zero)).intoArray(d, i);
        }
    }

    @Override
    public void predictForces(double[] y, double[] target, double[] excess, double[] d, double[] force, int end) {
        if (end == ORIGIN) {
            return;
        }
        DoubleVector zero = DoubleVector.zero(SPECIES);
        for (int i = ORIGIN; i < end; i += WIDTH) {
            DoubleVector dual = DoubleVector.fromArray(SPECIES, y, i);
            DoubleVector predicted = DoubleVector.fromArray(SPECIES, target, i)
                    .div(dual)
                    .add(DoubleVector.fromArray(SPECIES, excess, i))
                    .mul(DoubleVector.fromArray(SPECIES, d, i))
                    .add(dual);
            zero.blend(predicted, dual.compare(GT, zero)).intoArray(force, i);
        }
    }

    @Override
    public void followDualSteps(double[] s, double[] y, double[] target, double[] dy, double[] ds, int end) {
        if (end == ORIGIN) {
            return;
        }
        DoubleVector zero = DoubleVector.zero(SPECIES);
        for (int i = ORIGIN; i < end; i += WIDTH) {
            DoubleVector primal = DoubleVector.fromArray(SPECIES, s, i);
            DoubleVector dual = DoubleVector.fromArray(SPECIES, y, i);
            DoubleVector step = DoubleVector.fromArray(SPECIES, target, i)
                    .sub(primal.mul(DoubleVector.fromArray(SPECIES, dy, i)))
                    .div(dual)
                    .sub(primal);
            zero.blend(step, dual.compare(GT, zero)).intoArray(ds, i);
        }
    }

    @Override
    public double longestStep(double[] s, double[] y, double[] ds, double[] dy, int end) {
        if (end == ORIGIN) {
            return LONGEST;
        }
        // This also stands in for a rate of 0 / 0.
        DoubleVector slowest = DoubleVector.broadcast(SPECIES, -1 / LONGEST);
        DoubleVector primalRate = slowest;
        DoubleVector dualRate = slowest;
        for (int i = ORIGIN; i < end; i += WIDTH) {
            DoubleVector rate = DoubleVector.fromArray(SPECIES, ds, i).div(DoubleVector.fromArray(SPECIES, s, i));
            rate = slowest.blend(rate, rate.compare(LT, slowest));
            primalRate = rate.blend(primalRate, rate.compare(GT, primalRate));
            rate = DoubleVector.fromArray(SPECIES, dy, i).div(DoubleVector.fromArray(SPECIES, y, i));
            rate = slowest.blend(rate, rate.compare(LT, slowest));
            dualRate = rate.blend(dualRate, rate.compare(GT, dualRate));
        }
        return -1 / primalRate.lanewise(MIN, dualRate).reduceLanes(MIN);
    }

    /** Sums the lanes one by one: the order of {@code reduceLanes} changes when the method is compiled. */
    @Override
    public double sumOfProducts(double length, double[] s, double[] y, double[] ds, double[] dy, int end) {
        if (end == ORIGIN) {
            return 0;
        }
        DoubleVector step = DoubleVector.broadcast(SPECIES, length);
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int i = ORIGIN; i < end; i += WIDTH) {
            sum = DoubleVector.fromArray(SPECIES, ds, i)
                    .mul(step)
                    .add(DoubleVector.fromArray(SPECIES, s, i))
                    .mul(DoubleVector.fromArray(SPECIES, dy, i).mul(step).add(DoubleVector.fromArray(SPECIES, y, i)))
                    .add(sum);
        }
        double total = sum.lane(0) + sum.lane(1);
        if (WIDTH > 2) {
            total = total + sum.lane(2) + sum.lane(3);
        }
        return WIDTH > 4 ? total + sum.lane(4) + sum.lane(5) + sum.lane(6) + sum.lane(7) : total;
    }

    @Override
    public int advance(
            double length,
            double least,
            double rebound,
            double[] s,
            double[] y,
            double[] ds,
            double[] dy,
            double[] flags,
            int end) {
        if (end == ORIGIN) {
            return 0;
        }
        DoubleVector step = DoubleVector.broadcast(SPECIES, length);
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector product = DoubleVector.broadcast(SPECIES, least);
        DoubleVector changes = zero;
        for (int i = ORIGIN; i < end; i += WIDTH) {
            DoubleVector primal = DoubleVector.fromArray(SPECIES, s, i);
            DoubleVector dual = DoubleVector.fromArray(SPECIES, y, i);
            DoubleVector primalStep = DoubleVector.fromArray(SPECIES, ds, i);
            DoubleVector dualStep = DoubleVector.fromArray(SPECIES, dy, i);
            VectorMask<Double> primalVanishes = primalStep.mul(dual).compare(LT, dualStep.mul(primal));
            DoubleVector flag = zero.blend(one, primalVanishes);
            changes = flag.sub(DoubleVector.fromArray(SPECIES, flags, i)).abs().add(changes);
            flag.intoArray(flags, i);
            DoubleVector kept = primal.blend(dual, primalVanishes).mul(KEPT);
            primal = primalStep.mul(step).add(primal);
            dual = dualStep.mul(step).add(dual);
            DoubleVector lasting = primal.blend(dual, primalVanishes);
            lasting = lasting.blend(kept, lasting.compare(LT, kept));
            DoubleVector vanishing = dual.blend(primal, primalVanishes);
            DoubleVector floor = vanishing.mul(-rebound);
            vanishing = vanishing.blend(floor, vanishing.compare(LT, floor));
            floor = product.div(lasting);
            vanishing = zero.blend(vanishing.blend(floor, vanishing.compare(LT, floor)), lasting.compare(GT, zero));
            lasting.blend(vanishing, primalVanishes).intoArray(s, i);
            vanishing.blend(lasting, primalVanishes).intoArray(y, i);
        }
        return (int) changes.reduceLanes(ADD);
    }
}
