package org.stagewise.internal.linalg;

import java.util.Arrays;

/** {@link PairKernels} in plain Java. */
final class ScalarPairKernels implements PairKernels {
    @Override
    public void predict(Pairs pairs, Bounds bounds, double factor, double[] values, double[] weights, double[] forces) {
        for (int k = 0; k < pairs.vectorCount; k++) {
            for (int i = pairs.starts[k]; i < pairs.starts[k] + pairs.products.length; i++) {
                double y = pairs.multiplier[i];
                double sag = (bounds.own()[i] - bounds.opposite()[i]) * (pairs.sign * SAG);
                double give = bounds.compliance()[i] * factor * y;
                give = (sag > 0 && sag < give ? sag : give) + bounds.give()[i];
                pairs.response[i] = y > 0 ? 1 / (give + pairs.slack[i]) : 0;
                pairs.excess[i] = y > 0 ? (values[i] - bounds.own()[i]) * pairs.sign - bounds.shift()[i] : 0;
                pairs.target[i] = 0;
                weights[i] += y * pairs.response[i];
                forces[i] += (pairs.excess[i] * pairs.response[i] + 1) * y * pairs.sign;
            }
        }
    }

    @Override
    public double follow(Pairs pairs, double[] moves) {
        double fastest = -1 / LONGEST;
        Arrays.fill(pairs.aimedProducts, 0);
        Arrays.fill(pairs.productsOfSteps, 0);
        for (int k = 0; k < pairs.vectorCount; k++) {
            for (int lane = 0, i = pairs.starts[k]; lane < pairs.products.length; lane++, i++) {
                double miss = pairs.target[i] * pairs.slack[i] + pairs.excess[i];
                double rate = (moves[i] * pairs.sign + miss) * pairs.response[i];
                double slackRate = pairs.target[i] - 1 - rate;
                double product = pairs.slack[i] * pairs.multiplier[i];
                pairs.rate[i] = rate;
                pairs.aimedProducts[lane] += product * pairs.target[i];
                pairs.productsOfSteps[lane] += product * rate * slackRate;
                fastest = rate < fastest ? rate : fastest;
                fastest = slackRate < fastest ? slackRate : fastest;
            }
        }
        return -1 / fastest;
    }

    @Override
    public void correct(Pairs pairs, double mu, double weight, double[] forces) {
        for (int k = 0; k < pairs.vectorCount; k++) {
            for (int i = pairs.starts[k]; i < pairs.starts[k] + pairs.products.length; i++) {
                double y = pairs.multiplier[i];
                double secondOrder = (pairs.rate[i] + 1) * pairs.rate[i] * weight;
                pairs.target[i] = y > 0 ? mu / (pairs.slack[i] * y) + secondOrder : 1;
                forces[i] += force(pairs, i);
            }
        }
    }

    @Override
    public void correctAgain(Pairs pairs, double mu, double[] forces) {
        for (int k = 0; k < pairs.vectorCount; k++) {
            for (int i = pairs.starts[k]; i < pairs.starts[k] + pairs.products.length; i++) {
                double y = pairs.multiplier[i];
                double difference = pairs.rate[i] * 2 + 1 - pairs.target[i];
                double sum = Math.sqrt(difference * difference + 4 * mu / (pairs.slack[i] * y));
                pairs.target[i] = y > 0 ? (sum - 1 - pairs.target[i]) * RELAXATION + pairs.target[i] : 1;
                forces[i] += force(pairs, i);
            }
        }
    }

    @Override
    public int advance(Pairs pairs, double length, double least, double rebound) {
        int changes = 0;
        Arrays.fill(pairs.products, 0);
        for (int k = 0; k < pairs.vectorCount; k++) {
            for (int lane = 0, i = pairs.starts[k]; lane < pairs.products.length; lane++, i++) {
                double slackRate = pairs.target[i] - 1 - pairs.rate[i];
                boolean slackVanishes = slackRate < pairs.rate[i];
                changes += slackVanishes == pairs.slackVanishes(i) ? 0 : 1;
                pairs.vanishing[i] = slackVanishes ? 1 : 0;
                double s = (slackRate * length + 1) * pairs.slack[i];
                double y = (pairs.rate[i] * length + 1) * pairs.multiplier[i];
                double lasting =
                        slackVanishes ? larger(y, KEPT * pairs.multiplier[i]) : larger(s, KEPT * pairs.slack[i]);
                double vanishing = slackVanishes ? s : y;
                vanishing = lasting > 0 ? larger(larger(vanishing, -rebound * vanishing), least / lasting) : 0;
                pairs.slack[i] = slackVanishes ? vanishing : lasting;
                pairs.multiplier[i] = slackVanishes ? lasting : vanishing;
                pairs.products[lane] += lasting * vanishing;
            }
        }
        return changes;
    }

    private static double force(Pairs pairs, int i) {
        double miss = pairs.target[i] * pairs.slack[i] + pairs.excess[i];
        return (miss * pairs.response[i] + 1) * pairs.multiplier[i] * pairs.sign;
    }

    private static double larger(double one, double other) {
        return one < other ? other : one;
    }
}
