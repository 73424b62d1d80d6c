package org.stagewise.internal.linalg;

/** The {@link RowKernels} whose turn it is. */
record CurrentRowKernels(Handover<RowKernels> handover) implements RowKernels {
    @Override
    public void addScaled(double[] x, double alpha, double[] y, double[] out) {
        handover.current().addScaled(x, alpha, y, out);
    }

    @Override
    public void addBlocks(double[] x, int[] xFrom, double[] y, int[] yFrom, int[] lengths) {
        handover.current().addBlocks(x, xFrom, y, yFrom, lengths);
    }

    @Override
    public void multiply(double alpha, double[] x, double[] y, double[] out) {
        handover.current().multiply(alpha, x, y, out);
    }

    @Override
    public void addProduct(double[] base, double alpha, double[] x, double[] y, double[] out) {
        handover.current().addProduct(base, alpha, x, y, out);
    }

    @Override
    public void shift(double[] y, double[] sigma, double[] v, double[] bound, double[] out) {
        handover.current().shift(y, sigma, v, bound, out);
    }

    @Override
    public double norm(double[] x, double[] weight) {
        return handover.current().norm(x, weight);
    }

    @Override
    public double distance(double[] x, double[] y, double[] weight) {
        return handover.current().distance(x, y, weight);
    }

    @Override
    public void classify(
            double[] above,
            double[] below,
            double[] sigma,
            double[] floor,
            double[] piece,
            double[] multiplier,
            double[] weight) {
        handover.current().classify(above, below, sigma, floor, piece, multiplier, weight);
    }

    @Override
    public int countDifferences(double[] x, double[] y) {
        return handover.current().countDifferences(x, y);
    }

    @Override
    public void complementarity(
            double[] v, double[] y, double[] compliance, double[] lower, double[] upper, double[] out) {
        handover.current().complementarity(v, y, compliance, lower, upper, out);
    }
}
