package org.stagewise.internal.linalg;

import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.MIN;
import static org.stagewise.internal.linalg.Simd.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** {@link PairKernels} on vectors, with the bits of {@link ScalarPairKernels}. Empty lanes are blended away. */
// Not final, as its Shield extends it.
class SimdPairKernels implements PairKernels {
    @Override
    public void predict(Pairs pairs, Bounds bounds, double factor, double[] values, double[] weights, double[] forces) {
        if (pairs.vectorCount == 0) {
            return;
        }
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector sign = DoubleVector.broadcast(SPECIES, pairs.sign);
        DoubleVector part = DoubleVector.broadcast(SPECIES, pairs.sign * SAG);
        DoubleVector scale = DoubleVector.broadcast(SPECIES, factor);
        for (int k = 0; k < pairs.vectorCount; k++) {
            int i = pairs.starts[k];
            DoubleVector y = DoubleVector.fromArray(SPECIES, pairs.multiplier, i);
            VectorMask<Double> present = y.compare(GT, zero);
            DoubleVector bound = DoubleVector.fromArray(SPECIES, bounds.own(), i);
            DoubleVector sag = bound.sub(DoubleVector.fromArray(SPECIES, bounds.opposite(), i))
                    .mul(part);
            DoubleVector give = DoubleVector.fromArray(SPECIES, bounds.compliance(), i)
                    .mul(scale)
                    .mul(y);
            sag = give.blend(sag, sag.compare(GT, zero));
            give = give.blend(sag, sag.compare(LT, give)).add(DoubleVector.fromArray(SPECIES, bounds.give(), i));
            DoubleVector response =
                    zero.blend(one.div(give.add(DoubleVector.fromArray(SPECIES, pairs.slack, i))), present);
            DoubleVector excess =
                    DoubleVector.fromArray(SPECIES, values, i).sub(bound).mul(sign);
            excess = zero.blend(excess.sub(DoubleVector.fromArray(SPECIES, bounds.shift(), i)), present);
            response.intoArray(pairs.response, i);
            excess.intoArray(pairs.excess, i);
            zero.intoArray(pairs.target, i);
            y.mul(response).add(DoubleVector.fromArray(SPECIES, weights, i)).intoArray(weights, i);
            DoubleVector force = excess.mul(response).add(one).mul(y).mul(sign);
            force.add(DoubleVector.fromArray(SPECIES, forces, i)).intoArray(forces, i);
        }
    }

    @Override
    public double follow(Pairs pairs, double[] moves) {
        if (pairs.vectorCount == 0) {
            return LONGEST;
        }
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector sign = DoubleVector.broadcast(SPECIES, pairs.sign);
        // This also stands in for a rate that is no number.
        DoubleVector slowest = DoubleVector.broadcast(SPECIES, -1 / LONGEST);
        DoubleVector fastest = slowest;
        DoubleVector aimedProducts = zero;
        DoubleVector productsOfSteps = zero;
        for (int k = 0; k < pairs.vectorCount; k++) {
            int i = pairs.starts[k];
            DoubleVector s = DoubleVector.fromArray(SPECIES, pairs.slack, i);
            DoubleVector target = DoubleVector.fromArray(SPECIES, pairs.target, i);
            DoubleVector miss = target.mul(s).add(DoubleVector.fromArray(SPECIES, pairs.excess, i));
            DoubleVector rate = DoubleVector.fromArray(SPECIES, moves, i)
                    .mul(sign)
                    .add(miss)
                    .mul(DoubleVector.fromArray(SPECIES, pairs.response, i));
            DoubleVector slackRate = target.sub(one).sub(rate);
            DoubleVector product = s.mul(DoubleVector.fromArray(SPECIES, pairs.multiplier, i));
            rate.intoArray(pairs.rate, i);
            aimedProducts = product.mul(target).add(aimedProducts);
            productsOfSteps = product.mul(rate).mul(slackRate).add(productsOfSteps);
            // JDK 17 boxes a sum that is stored only after its loop.
            aimedProducts.intoArray(pairs.aimedProducts, 0);
            productsOfSteps.intoArray(pairs.productsOfSteps, 0);
            DoubleVector fall = slowest.blend(rate, rate.compare(LT, slowest));
            fall = fall.blend(slackRate, slackRate.compare(LT, fall));
            fastest = fall.blend(fastest, fall.compare(GT, fastest));
        }

        return -1 / fastest.reduceLanes(MIN);
    }

    @Override
    public void correct(Pairs pairs, double mu, double weight, double[] forces) {
        if (pairs.vectorCount == 0) {
            return;
        }
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector sign = DoubleVector.broadcast(SPECIES, pairs.sign);
        DoubleVector aim = DoubleVector.broadcast(SPECIES, mu);
        DoubleVector scale = DoubleVector.broadcast(SPECIES, weight);
        for (int k = 0; k < pairs.vectorCount; k++) {
            int i = pairs.starts[k];
            DoubleVector s = DoubleVector.fromArray(SPECIES, pairs.slack, i);
            DoubleVector y = DoubleVector.fromArray(SPECIES, pairs.multiplier, i);
            DoubleVector rate = DoubleVector.fromArray(SPECIES, pairs.rate, i);
            DoubleVector secondOrder = rate.add(one).mul(rate).mul(scale);
            DoubleVector target = one.blend(aim.div(s.mul(y)).add(secondOrder), y.compare(GT, zero));
            target.intoArray(pairs.target, i);
            DoubleVector miss = target.mul(s).add(DoubleVector.fromArray(SPECIES, pairs.excess, i));
            DoubleVector force = miss.mul(DoubleVector.fromArray(SPECIES, pairs.response, i))
                    .add(one)
                    .mul(y)
                    .mul(sign);
            force.add(DoubleVector.fromArray(SPECIES, forces, i)).intoArray(forces, i);
        }
    }

    @Override
    public void correctAgain(Pairs pairs, double mu, double[] forces) {
        if (pairs.vectorCount == 0) {
            return;
        }
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector aim = DoubleVector.broadcast(SPECIES, 4 * mu);
        for (int k = 0; k < pairs.vectorCount; k++) {
            int i = pairs.starts[k];
            DoubleVector s = DoubleVector.fromArray(SPECIES, pairs.slack, i);
            DoubleVector y = DoubleVector.fromArray(SPECIES, pairs.multiplier, i);
            DoubleVector target = DoubleVector.fromArray(SPECIES, pairs.target, i);
            DoubleVector rate = DoubleVector.fromArray(SPECIES, pairs.rate, i);
            DoubleVector difference = rate.add(rate).add(one).sub(target);
            DoubleVector sum = difference.mul(difference).add(aim.div(s.mul(y))).sqrt();
            target = one.blend(sum.sub(one).sub(target).mul(RELAXATION).add(target), y.compare(GT, zero));
            target.intoArray(pairs.target, i);
            DoubleVector miss = target.mul(s).add(DoubleVector.fromArray(SPECIES, pairs.excess, i));
            DoubleVector force = miss.mul(DoubleVector.fromArray(SPECIES, pairs.response, i))
                    .add(one)
                    .mul(y)
                    .mul(pairs.sign);
            force.add(DoubleVector.fromArray(SPECIES, forces, i)).intoArray(forces, i);
        }
    }

    @Override
    public int advance(Pairs pairs, double length, double least, double rebound) {
        if (pairs.vectorCount == 0) {
            return 0;
        }
        DoubleVector step = DoubleVector.broadcast(SPECIES, length);
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector product = DoubleVector.broadcast(SPECIES, least);
        DoubleVector changes = zero;
        DoubleVector products = zero;
        for (int k = 0; k < pairs.vectorCount; k++) {
            int i = pairs.starts[k];
            DoubleVector s = DoubleVector.fromArray(SPECIES, pairs.slack, i);
            DoubleVector y = DoubleVector.fromArray(SPECIES, pairs.multiplier, i);
            DoubleVector rate = DoubleVector.fromArray(SPECIES, pairs.rate, i);
            DoubleVector slackRate =
                    DoubleVector.fromArray(SPECIES, pairs.target, i).sub(one).sub(rate);
            VectorMask<Double> slackVanishes = slackRate.compare(LT, rate);
            DoubleVector flag = zero.blend(one, slackVanishes);
            changes = flag.sub(DoubleVector.fromArray(SPECIES, pairs.vanishing, i))
                    .abs()
                    .add(changes);
            flag.intoArray(pairs.vanishing, i);
            DoubleVector kept = s.blend(y, slackVanishes).mul(KEPT);
            s = slackRate.mul(step).add(one).mul(s);
            y = rate.mul(step).add(one).mul(y);
            DoubleVector lasting = s.blend(y, slackVanishes);
            lasting = lasting.blend(kept, lasting.compare(LT, kept));
            DoubleVector vanishing = y.blend(s, slackVanishes);
            DoubleVector floor = vanishing.mul(-rebound);
            vanishing = vanishing.blend(floor, vanishing.compare(LT, floor));
            floor = product.div(lasting);
            vanishing = zero.blend(vanishing.blend(floor, vanishing.compare(LT, floor)), lasting.compare(GT, zero));
            lasting.blend(vanishing, slackVanishes).intoArray(pairs.slack, i);
            vanishing.blend(lasting, slackVanishes).intoArray(pairs.multiplier, i);
            products = lasting.mul(vanishing).add(products);
            products.intoArray(pairs.products, 0);
        }

        return (int) changes.reduceLanes(ADD);
    }
}
