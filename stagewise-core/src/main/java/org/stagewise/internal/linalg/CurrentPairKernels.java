package org.stagewise.internal.linalg;

/** The {@link PairKernels} whose turn it is. */
record CurrentPairKernels(Handover<PairKernels> handover) implements PairKernels {
    @Override
    public void aimAt(double mu, double weight, double[] ds, double[] dy, double[] target, int end) {
        handover.current().aimAt(mu, weight, ds, dy, target, end);
    }

    @Override
    public void weigh(double[] s, double[] y, double[] compliance, double[] d, int end) {
        handover.current().weigh(s, y, compliance, d, end);
    }

    @Override
    public void predictForces(double[] y, double[] target, double[] excess, double[] d, double[] force, int end) {
        handover.current().predictForces(y, target, excess, d, force, end);
    }

    @Override
    public void followDualSteps(double[] s, double[] y, double[] target, double[] dy, double[] ds, int end) {
        handover.current().followDualSteps(s, y, target, dy, ds, end);
    }

    @Override
    public double longestStep(double[] s, double[] y, double[] ds, double[] dy, int end) {
        return handover.current().longestStep(s, y, ds, dy, end);
    }

    @Override
    public double sumOfProducts(double length, double[] s, double[] y, double[] ds, double[] dy, int end) {
        return handover.current().sumOfProducts(length, s, y, ds, dy, end);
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
        return handover.current().advance(length, least, rebound, s, y, ds, dy, flags, end);
    }
}
