package org.stagewise.internal.linalg;

import static org.stagewise.internal.linalg.Storage.ORIGIN;

/** {@link PairKernels} in plain Java, which sum in the order of vectors of a given width. */
final class ScalarPairKernels implements PairKernels {
    private final int width;

    ScalarPairKernels(int width) {
        this.width = width;
    }

    @Override
    public void aimAt(double mu, double weight, double[] ds, double[] dy, double[] target, int end) {
        for (int i = ORIGIN; i < end; i++) {
            target[i] = mu - weight * ds[i] * dy[i];
        }
    }

    @Override
    public void weigh(double[] s, double[] y, double[] compliance, double[] d, int end) {
        for (int i = ORIGIN; i < end; i++) {
            d[i] = y[i] > 0 ? y[i] / (s[i] + compliance[i] * y[i]) : 0;
        }
    }

    @Override
    public void predictForces(double[] y, double[] target, double[] excess, double[] d, double[] force, int end) {
        for (int i = ORIGIN; i < end; i++) {
            force[i] = y[i] > 0 ? y[i] + d[i] * (target[i] / y[i] + excess[i]) : 0;
        }
    }

    @Override
    public void followDualSteps(double[] s, double[] y, double[] target, double[] dy, double[] ds, int end) {
        for (int i = ORIGIN; i < end; i++) {
            ds[i] = y[i] > 0 ? (target[i] - s[i] * dy[i]) / y[i] - s[i] : 0;
        }
    }

    @Override
    public double longestStep(double[] s, double[] y, double[] ds, double[] dy, int end) {
        double fastest = -1 / LONGEST;
        for (int i = ORIGIN; i < end; i++) {
            fastest = ds[i] / s[i] < fastest ? ds[i] / s[i] : fastest;
            fastest = dy[i] / y[i] < fastest ? dy[i] / y[i] : fastest;
        }
        return -1 / fastest;
    }

    @Override
    public double sumOfProducts(double length, double[] s, double[] y, double[] ds, double[] dy, int end) {
        double total = 0;
        for (int lane = 0; lane < width; lane++) {
            double sum = 0;
            for (int i = ORIGIN + lane; i < end; i += width) {
                sum += (s[i] + length * ds[i]) * (y[i] + length * dy[i]);
            }
            total += sum;
        }
        return total;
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
        int changes = 0;
        for (int i = ORIGIN; i < end; i++) {
            boolean primalVanishes = ds[i] * y[i] < dy[i] * s[i];
            double flag = primalVanishes ? 1 : 0;
            changes += flag == flags[i] ? 0 : 1;
            flags[i] = flag;
            double primal = s[i] + length * ds[i];
            double dual = y[i] + length * dy[i];
            double lasting = larger(primalVanishes ? dual : primal, KEPT * (primalVanishes ? y[i] : s[i]));
            double vanishing = primalVanishes ? primal : dual;
            vanishing = lasting > 0 ? larger(larger(vanishing, -rebound * vanishing), least / lasting) : 0;
            s[i] = primalVanishes ? vanishing : lasting;
            y[i] = primalVanishes ? lasting : vanishing;
        }
        return changes;
    }

    private static double larger(double one, double other) {
        return one < other ? other : one;
    }
}
